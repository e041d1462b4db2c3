#include "mirror/customer_summaries.h"

#include "mirror/summary_round.h"
#include "workspace/lock.h"

#include <QDeadlineTimer>
#include <QThread>

namespace billhook {
namespace {

constexpr qint64 summariesPerRound = 200;
/// A round's results show only at its end.
constexpr std::chrono::milliseconds longestRound(400);
/// Far more than any round takes, so whoever holds the lock for this long is frozen.
constexpr std::chrono::minutes longestWaitForRound(1);

/// Returns how many summaries were recomputed. Empty while another connection has a round.
std::optional<qint64> tryRound(store::Database& db, Instant now, qint64 limit)
{
    WorkspaceLock lock(db, "summaries");
    if (!lock.tryFor({}))
        return std::nullopt;
    store::claimExpiredSummaries(db);

    qint64 count = 0;
    QList<store::WriteStep> steps;
    db.read([&] {
        SummaryRound round(db, now);
        const QDeadlineTimer end(longestRound);
        for (const QString& customerId : store::dueSummaries(db, now, limit)) {
            round.add(customerId);
            if (end.hasExpired())
                break;
        }
        round.addSiblings();
        count = round.size();
        steps = round.steps();
    });
    db.writeInTurns(steps.size(), [&](qsizetype i) { steps.at(i)(db); });
    return count;
}

} // namespace

qint64 refreshSomeSummaries(store::Database& db, Instant now, qint64 limit)
{
    return tryRound(db, now, limit).value_or(0);
}

void refreshSummaries(store::Database& db, Instant now, const Progress& progress)
{
    const qint64 total = db.isReadOnly() ? 0 : store::countExpiredSummaries(db, now);
    // A busy server keeps expiring summaries, so there must be an end before the last of those.
    const qint64 most = total == 0 ? 0 : 2 * total + 50 * summariesPerRound;
    QDeadlineTimer patience(longestWaitForRound);
    for (qint64 done = 0, left = total; left > 0 && done < most && progress(std::min(done, total), total);) {
        if (const std::optional<qint64> count = tryRound(db, now, summariesPerRound)) {
            done += std::max<qint64>(*count, 1);
            left = store::earliestExpiry(db).value_or(Instant::max()) <= now ? total : 0;
            patience.setRemainingTime(longestWaitForRound);
            continue;
        }
        QThread::msleep(20);
        const qint64 before = std::exchange(left, store::countExpiredSummaries(db, now));
        if (left != before)
            patience.setRemainingTime(longestWaitForRound);
        else if (patience.hasExpired())
            throw store::StorageError(
                Text::tr("Another program is working out access, and seems to be frozen."));
    }
}

} // namespace billhook
