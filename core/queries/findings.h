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
    bool dismissed = false;  ///< Those instead of the open ones.
    QStringList customers{}; ///< Those that the search matches by name.
};

/// As they are stored, so standings must be up to date.
QList<Finding> findingsMatching(store::Database& db, const FindingFilter& filter, Instant now);

/// All that a page of findings shows.
struct FindingsSurvey {
    /// More would hold up a window. A heading stands for them all, and search finds each.
    static constexpr qsizetype mostShownOfAKind = 200;

    QList<Finding> findings{};       ///< By kind, the worst for a paying customer first.
    QHash<QString, QString> names{}; ///< By customer, for those that are shown.
    qsizetype open = 0;              ///< Whatever the filter.
    store::LastReconcile lastRun{};
};

/// Its search also takes customers' names and emails.
FindingsSurvey surveyFindings(store::Database& db, store::Directory& directory, FindingFilter filter,
                              Instant now);
/// By customer.
QHash<QString, QString> namesIn(store::Database& db, const QList<Finding>& findings);

} // namespace billhook
