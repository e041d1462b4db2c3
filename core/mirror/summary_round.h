#pragma once

#include "mirror/access.h"
#include "store/customer_summaries.h"

#include <set>

namespace billhook {

/// Computes customers' summaries from one snapshot, and writes nothing. Must not outlive its read
/// transaction.
class SummaryRound {
public:
    SummaryRound(store::Database& db, Instant now);

    /// Does nothing for a customer that the round has already.
    void add(const QString& customerId);
    /// Adds the other customers of the same users, past and present, since a user's access is in all their
    /// summaries. They are loaded anyway.
    void addSiblings();

    qsizetype size() const { return m_done.size(); }
    /// Siblings come first. A crash halfway then leaves the customer that changed expired, and all is done
    /// again.
    const QList<store::WriteStep>& steps() const { return m_steps; }

private:
    /// What is the same for all customers of one user.
    struct Shared {
        MaybeInstant nextChange{};
        QHash<QString, QList<Finding>> findings{}; ///< By the one customer that a finding is stored with.
    };

    const Shared& sharedBy(const Membership& member);
    store::CustomerSummary summaryOf(const QString& customerId);
    QList<store::WriteStep> stepsFor(const QString& customerId);
    QList<store::WriteStep> rowFindingSteps(const QString& customerId);

    store::Database& m_db;
    const Instant m_now;
    const qint64 m_lastSeq;
    AccessReader m_reader;
    std::map<MemberKey, Shared> m_shared;
    std::set<std::pair<QString, QString>> m_rejudged;
    QSet<QString> m_done;
    QStringList m_withUnknownSiblings;
    QStringList m_siblings;
    QList<store::WriteStep> m_steps;
};

} // namespace billhook
