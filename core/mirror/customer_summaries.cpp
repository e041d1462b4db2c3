#include "mirror/customer_summaries.h"

#include "base/log.h"
#include "mirror/access.h"
#include "mirror/finance_summary.h"
#include "mirror/row_findings.h"
#include "store/customer_summaries.h"

#include <QDeadlineTimer>

namespace billhook {
namespace {

constexpr qint64 summariesPerTransaction = 200;
// Webhooks wait behind each transaction, and are refused after five seconds.
constexpr std::chrono::milliseconds longestTurn(400);

store::CustomerSummary summaryOfCustomer(AccessReader& reader, const QString& customerId, Instant now)
{
    const AccessReader::Account& account = reader.account(customerId);
    store::CustomerSummary summary;
    summary.customerId = customerId;
    summary.subscriptions = account.holdings.subscriptions;
    summary.dependencies = reader.loader().dependenciesOf(account.records);
    for (const Membership& member : reader.memberships(customerId)) {
        const Holdings held = reader.holdings(member);
        summary.access << reader.access(member);
        summary.validUntil = earliest(summary.validUntil, nextChange(held, now));
        // A finding about several customers is stored once, with the customer that it names.
        std::ranges::copy_if(findingsIn(held, now), std::back_inserter(summary.findings),
                             [&](const Finding& finding) { return finding.customerId == customerId; });
    }
    return summary;
}

void refreshOne(store::Database& db, AccessReader& reader, const QString& customerId, Instant now)
{
    const auto problem = store::problemWith([&] {
        store::CustomerSummary summary = summaryOfCustomer(reader, customerId, now);
        const store::FinanceSummary financeSummary = financeSummaryOf(db, reader, customerId, now);
        summary.validUntil = earliest(summary.validUntil, financeSummary.anomalies.nextChange);
        summary.dependencies << financeSummary.dependencies;
        summary.dependencies.removeAll(QString());
        summary.dependencies.removeDuplicates();
        store::putFinanceSummary(db, customerId, financeSummary);
        store::putSummary(db, summary);
        reviewRowFindings(db, reader, customerId, now);
    });
    if (problem) {
        logFailure(jobsLog(), "Summarizing " + customerId, *problem);
        store::putProblem(db, customerId, *problem);
    }
}

} // namespace

qint64 refreshSomeSummaries(store::Database& db, Instant now, qint64 limit)
{
    const QList<store::Expired> batch = store::expiredSummaries(db, now, limit);
    QStringList changed;
    for (const store::Expired& expired : batch) {
        if (expired.changed)
            changed << expired.customerId;
    }
    // The changed customers' former and current users may both have other customers.
    store::expireSiblings(db, changed, changed);

    AccessReader reader(db, now);
    QStringList done;
    QDeadlineTimer turn;
    for (const store::Expired& expired : batch) {
        refreshOne(db, reader, expired.customerId, now);
        done << expired.customerId;
        // The time limit starts after the first customer, whose load is shared by the rest.
        if (done.size() == 1)
            turn.setRemainingTime(longestTurn);
        if (turn.hasExpired())
            break;
    }
    store::expireSiblings(db, changed, done);
    return done.size();
}

void refreshSummaries(store::Database& db, Instant now, const Progress& progress)
{
    if (db.isReadOnly())
        return;
    // A busy server keeps expiring summaries. Allow for each once, and at most once more as a sibling.
    const qint64 total = store::expiredSummaries(db, now, std::numeric_limits<qint64>::max()).size();
    const qint64 most = total == 0 ? 0 : 2 * total + 50 * summariesPerTransaction;
    for (qint64 done = 0, step = 1; step > 0 && done < most && progress(std::min(done, total), total);
         done += step)
        db.write([&] { step = refreshSomeSummaries(db, now, summariesPerTransaction); });
}

} // namespace billhook
