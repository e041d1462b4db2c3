#pragma once

#include "billing/findings.h"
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
    /// More would stall the window. A kind's heading still covers all its findings, and search finds any.
    static constexpr qsizetype mostShownOfAKind = 200;

    QList<Finding> findings{};       ///< By kind, the worst for a paying customer first.
    QHash<QString, QString> names{}; ///< Customer names by id, for the findings shown.
    qsizetype open = 0;              ///< All open findings, ignoring the filter.
    store::LastReconcile lastRun{};
};

/// The filter's search also matches customers' names and emails.
FindingsSurvey surveyFindings(store::Database& db, store::Directory& directory, FindingFilter filter,
                              Instant now);
/// The names of the findings' customers, by customer id.
QHash<QString, QString> namesIn(store::Database& db, const QList<Finding>& findings);

} // namespace billhook
