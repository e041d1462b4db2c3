#include "mirror/summary_round.h"

#include "base/log.h"
#include "mirror/finance_summary.h"
#include "mirror/row_findings.h"
#include "store/journal.h"
#include "store/money/cards.h"
#include "store/usage.h"

namespace billhook {

SummaryRound::SummaryRound(store::Database& db, Instant now)
    : m_db(db), m_now(now), m_lastSeq(store::lastSeq(db)), m_reader(db, now)
{
}

void SummaryRound::add(const QString& customerId)
{
    if (m_done.contains(customerId))
        return;
    m_done << customerId;
    m_withUnknownSiblings << customerId;
    QList<store::WriteStep> steps;
    if (const auto problem = store::problemWith([&] { steps = stepsFor(customerId); })) {
        logFailure(jobsLog(), "Summarizing " + customerId, *problem);
        steps << [=](store::Database& db) { store::putProblem(db, customerId, *problem); };
    }
    while (!steps.isEmpty())
        m_steps.prepend(steps.takeLast());
}

void SummaryRound::addSiblings()
{
    while (!m_withUnknownSiblings.isEmpty()) {
        const QStringList former = store::siblingsOf(m_db, std::exchange(m_withUnknownSiblings, {}));
        for (const QString& customerId : former + std::exchange(m_siblings, {}))
            add(customerId);
    }
}

const SummaryRound::Shared& SummaryRound::sharedBy(const Membership& member)
{
    if (const auto known = m_shared.find(keyOf(member)); known != m_shared.end())
        return known->second;
    const Holdings held = m_reader.holdings(member);
    Shared shared{nextChange(held, m_now)};
    for (const Finding& finding : findingsIn(held, m_reader.apps(), m_now))
        shared.findings[finding.customerId] << finding;
    for (const Membership& sibling : held.memberships)
        m_siblings << sibling.customerId;
    return m_shared[keyOf(member)] = shared;
}

store::CustomerSummary SummaryRound::summaryOf(const QString& customerId)
{
    const AccessReader::Account& account = m_reader.account(customerId);
    store::CustomerSummary summary;
    summary.customerId = customerId;
    summary.subscriptions = account.holdings.subscriptions;
    summary.wallet =
        store::walletOf(m_db, customerId, account.records.customer.value_or(Customer()).defaultMethodId);
    summary.dependencies = m_reader.loader().dependenciesOf(account.records);
    for (const Membership& member : m_reader.memberships(customerId)) {
        const Shared& shared = sharedBy(member);
        summary.access << m_reader.access(member);
        summary.validUntil = earliest(summary.validUntil, shared.nextChange);
        summary.findings << shared.findings.value(customerId);
    }
    for (const SubscriptionState& held : unmeteredSubscriptions(summary.subscriptions, m_reader.apps())) {
        const Instant since = held.subscription.created.value_or(Instant());
        if (const MaybeInstant first = store::firstUsageSince(m_db, customerId, held.owner.appId, since))
            summary.findings << unbilledUsageFinding(held, *first);
    }
    return summary;
}

QList<store::WriteStep> SummaryRound::rowFindingSteps(const QString& customerId)
{
    QList<store::WriteStep> steps;
    for (const store::User& user : usersWithRowFindings(m_db, m_reader, customerId)) {
        if (!m_rejudged.emplace(user.appId, user.id).second)
            continue;
        if (const std::optional<RowVerdict> verdict = rejudgeRow(m_db, m_reader, user)) {
            steps << [customerId, verdict, now = m_now](store::Database& db) {
                if (!store::isExpiredAnew(db, customerId))
                    storeVerdict(db, *verdict, now);
            };
        }
    }
    return steps;
}

QList<store::WriteStep> SummaryRound::stepsFor(const QString& customerId)
{
    store::CustomerSummary summary = summaryOf(customerId);
    const store::FinanceSummary finance = financeSummaryOf(m_db, m_reader, customerId, m_now);
    summary.validUntil = earliest(summary.validUntil, finance.anomalies.nextChange);
    summary.dependencies << finance.dependencies;
    summary.dependencies.removeAll(QString());
    return store::stepsToStore(customerId, finance) + rowFindingSteps(customerId)
           + store::stepsToStore(summary, m_lastSeq);
}

} // namespace billhook
