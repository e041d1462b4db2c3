#pragma once

#include "billing/findings.h"
#include "store/database.h"

namespace billhook {

struct Reconciliation {
    QList<Finding> findings{};
    QStringList problems{}; ///< The customers that could not be checked, and why.

    bool isComplete() const { return problems.isEmpty(); }
};

/// The findings that need neither Stripe nor an app's table. Standings must be up to date.
Reconciliation reconcileOffline(store::Database& db);

struct FindingFilter {
    QString appId{};
    QStringList kinds{};
    QString search{};
};

QList<Finding> findingsMatching(store::Database& db, const FindingFilter& filter);

} // namespace billhook
