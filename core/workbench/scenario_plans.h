#pragma once

#include "billing/sales/offers.h"
#include "store/database.h"
#include "workbench/scenario.h"

#include <QJsonArray>

namespace billhook::workbench {

/// The plans of one app that fill the roles in scenarios.
struct ScenarioPlans {
    Apps apps{};
    App app{};
    /// Omits the roles that the app has no plan for. The price for Role::Unknown is created on demand.
    QMap<Role, Offer> plans{};
    QJsonArray products{}; ///< The plans' products, in the form that a sandbox's catalog takes.

    /// Why the scenario cannot be played with this app. Empty if it can.
    QString obstacleTo(const Scenario& scenario) const;
    /// `Upgrade to Desk now`
    QString textOf(const Step& step) const;
};

/// `plan` may also be a tier or a price, or empty for the app's lowest. A price that the mirror lacks is
/// made up, so that an app's settings are enough.
ScenarioPlans scenarioPlansFor(store::Database& db, const QString& appId, const QString& plan);

} // namespace billhook::workbench
