#pragma once

#include "billing/findings.h"
#include "store/database.h"

// Findings as a person goes through them: each customer once, under the worst thing that is wrong for them.
namespace billhook {

/// One finding in words.
struct FindingLine {
    Finding finding{};
    QString ours{};
    QString theirs{};

    bool operator==(const FindingLine&) const = default;
};

/// All that is wrong for one customer; or for one user or object, where there is no customer.
struct CustomerFindings {
    static constexpr qsizetype mostLines = 20;

    QString key{};
    QString name{};
    QList<Finding> findings{};  ///< Of every kind, the worst first.
    QList<FindingLine> lines{}; ///< For the first of `findings`.

    bool operator==(const CustomerFindings&) const = default;
};

struct FindingGroup {
    /// More would stall the window. `findings` still has them all, and search finds any.
    static constexpr qsizetype mostCustomers = 200;

    FindingKind topic{};
    QList<Finding> findings{}; ///< All of this topic, wherever their customers are listed.
    QList<CustomerFindings> customers{};
    qsizetype listedEarlier = 0; ///< Customers who have something worse, and so are in an earlier group.
    qsizetype notListed = 0;     ///< Customers past `mostCustomers`.

    bool operator==(const FindingGroup&) const = default;
};

/// The kind that a finding is grouped by. The two kinds of missed webhook have one cause and one fix.
constexpr FindingKind topicOf(FindingKind kind)
{
    return kind == FindingKind::DiffersFromStripe ? FindingKind::MissingLocally : kind;
}

/// `findings` must be sorted by topic, the worst first.
QList<FindingGroup> groupFindings(store::Database& db, const QList<Finding>& findings);

} // namespace billhook
