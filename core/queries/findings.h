#pragma once

#include "queries/finding_groups.h"
#include "store/listing/directory.h"
#include "store/reported.h"

namespace billhook {

struct Reconciliation {
    QList<Finding> findings{};
    QStringList problems{}; ///< What could not be checked, and why.
    qint64 fixed = 0;

    bool isComplete() const { return problems.isEmpty(); }
};

struct FindingFilter {
    QString appId{};
    QStringList kinds{};
    QString search{};
    bool dismissed = false;  ///< Lists dismissed findings instead of open ones.
    QStringList customers{}; ///< The customers whose names match `search`.
};

/// Reads stored findings, so customer summaries must be up to date.
QList<Finding> findingsMatching(store::Database& db, const FindingFilter& filter, Instant now);

/// All that a page of findings shows.
struct FindingsSurvey {
    QList<Finding> findings{}; ///< By topic, the worst for a paying customer first.
    QList<FindingGroup> groups{};
    qsizetype open = 0; ///< All open findings, ignoring the filter.
    store::LastReconcile lastRun{};
};

/// The filter's search also matches customers' names and emails.
FindingsSurvey surveyFindings(store::Database& db, store::Directory& directory, FindingFilter filter,
                              Instant now);
/// The names of the findings' customers, by customer id.
QHash<QString, QString> namesIn(store::Database& db, const QList<Finding>& findings);

/// Whose the object is. A dispute or a refund names only its charge, which names the customer.
QString customerBehind(store::Database& db, const Object& object);

} // namespace billhook
