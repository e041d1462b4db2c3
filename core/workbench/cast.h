#pragma once

#include "billing/offers.h"
#include "store/database.h"
#include "workbench/scenario.h"

#include <QJsonArray>

namespace billhook::workbench {

/// The plans of one app that play the parts in scenarios.
struct Cast {
    Apps apps{};
    App app{};
    /// Without the parts that the app has no plan for. The unknown price is made as it is needed.
    QMap<Role, Offer> plans{};
    QJsonArray products{}; ///< Theirs, as a sandbox is to be stocked with them.

    /// Why the scenario cannot be played with this app. Empty if it can.
    QString obstacleTo(const Scenario& scenario) const;
    /// `Upgrade to JobContext now`
    QString textOf(const Step& step) const;
};

/// `plan` may also be a tier or a price, or empty for the app's lowest. A price that the mirror lacks is
/// made up, so that an app's settings are enough.
Cast castFor(store::Database& db, const QString& appId, const QString& plan);

} // namespace billhook::workbench
