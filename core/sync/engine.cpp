#include "sync/engine.h"

#include "mirror/customer_summaries.h"
#include "mirror/new_kinds.h"
#include "runtime/threads/when_done.h"
#include "store/customer_summaries.h"
#include "store/journal.h"
#include "store/migrations.h"
#include "store/sync_state.h"

#include <QTimer>

namespace billhook {
namespace {

constexpr std::chrono::milliseconds pollInterval(200);
constexpr std::chrono::seconds retryInterval(1);
// A server that is frozen announces nothing, and neither does a change made by hand.
constexpr std::chrono::seconds longestQuiet(5);
// This many new journal entries between two polls count as a burst.
constexpr qint64 entriesInABurst = 200;
// Few while events arrive, which need the time more.
constexpr qint64 summariesWhenBusy = 5;
constexpr qint64 summariesWhenQuiet = 40;

struct UpkeepStep {
    qint64 refreshed = 0;
    qint64 lastSeq = 0;
    std::chrono::milliseconds rest{}; ///< Before the next.
};

/// In a burst, summaries take a fortieth of the time, and so most are worked out once, after it.
UpkeepStep takeUpkeepStep(store::Database& db, Instant now, std::optional<qint64> seqBefore)
{
    using namespace std::chrono;
    const auto began = steady_clock::now();
    const qint64 lastSeq = store::lastSeq(db);
    const qint64 arrived = lastSeq - seqBefore.value_or(lastSeq);
    const qint64 refreshed = refreshSomeSummaries(
        db, billingTime(db, now), seqBefore == lastSeq ? summariesWhenQuiet : summariesWhenBusy);
    return {refreshed, lastSeq,
            std::min(ceil<milliseconds>(39 * (steady_clock::now() - began)), milliseconds(3 * arrived))};
}

} // namespace

Engine::Engine(Workspace workspace, LocalAccountPtr local, Clock realTime)
    : m_workspace(std::move(workspace)),
      m_realTime(std::move(realTime)),
      m_link(m_workspace, std::move(local), m_realTime, m_metrics),
      m_writer(m_workspace, Worker::Role::Writer),
      m_lister(m_workspace, Worker::Role::Reader, 3),
      m_reader(m_workspace, Worker::Role::Reader),
      m_tasks(m_workspace, Worker::Role::LongJobs),
      m_watcher(m_workspace, Worker::Role::LongJobs),
      m_summarizer(m_workspace, Worker::Role::LongJobs)
{
    pollForChanges();
}

void Engine::pollForChanges()
{
    const auto look = [this, last = m_seen](store::Database& db) {
        const qint64 mark = db.dialect().polledChangeMark();
        if (last && last->mark == mark && !last->holdsUntil.hasExpired())
            return *last;
        try {
            store::requireCurrentProgram(db);
        } catch (const store::OutdatedProgram& error) {
            emit outdated(error.message());
            throw;
        }
        const Seen seen{mark,
                        store::clockLead(db),
                        store::earliestExpiry(db),
                        store::lastSeq(db),
                        hasIgnoredEventsToRead(db),
                        QDeadlineTimer(longestQuiet)};
        if (last && seen.lastSeq - last->lastSeq >= entriesInABurst && !db.isReadOnly())
            db.dialect().checkpoint();
        return seen;
    };
    const auto take = [this](const Seen& seen) {
        const bool hasChanged = !m_seen || m_seen->mark != seen.mark;
        m_seen = seen;
        m_clockLead = seen.clockLead;
        m_jobs.noteSuccess(BackgroundJob::Watching);
        if (!seen.earliestExpiry || seen.earliestExpiry > now())
            m_jobs.noteSuccess(BackgroundJob::Summaries);
        else if (!m_isRefreshing && !m_workspace.isReadOnly())
            refreshSummariesInSteps();
        if (!seen.hasIgnoredEventsToRead)
            m_jobs.noteSuccess(BackgroundJob::NewKinds);
        else if (!m_isRereading)
            readIgnoredEventsInSteps();
        if (hasChanged)
            emit changed();
        QTimer::singleShot(pollInterval, this, &Engine::pollForChanges);
    };
    whenDone(m_watcher.run(look), this, take, [this](const QString& cause) {
        m_jobs.noteFailure(BackgroundJob::Watching, cause);
        // Whoever asks for data again is told the cause.
        if (std::exchange(m_seen, std::nullopt))
            emit changed();
        QTimer::singleShot(retryInterval, this, &Engine::pollForChanges);
    });
}

void Engine::refreshSummariesInSteps(std::optional<qint64> lastSeq)
{
    m_isRefreshing = true;
    const auto work = [now = m_realTime(), lastSeq](store::Database& db) {
        return takeUpkeepStep(db, now, lastSeq);
    };
    const auto goOn = [this](const UpkeepStep& step) {
        m_jobs.noteSuccess(BackgroundJob::Summaries);
        m_isRefreshing = step.refreshed > 0;
        if (m_isRefreshing)
            QTimer::singleShot(step.rest, this, [this, step] { refreshSummariesInSteps(step.lastSeq); });
    };
    whenDone(m_summarizer.run(work), this, goOn, [this](const QString& cause) {
        m_jobs.noteFailure(BackgroundJob::Summaries, cause);
        QTimer::singleShot(retryInterval, this, [this] { m_isRefreshing = false; });
    });
}

void Engine::readIgnoredEventsInSteps()
{
    m_isRereading = true;
    const auto goOn = [this](bool hasMore) {
        m_jobs.noteSuccess(BackgroundJob::NewKinds);
        m_isRereading = hasMore;
        if (hasMore)
            readIgnoredEventsInSteps();
    };
    whenDone(m_writer.run(readSomeIgnoredEvents), this, goOn, [this](const QString& cause) {
        m_jobs.noteFailure(BackgroundJob::NewKinds, cause);
        QTimer::singleShot(retryInterval, this, [this] { m_isRereading = false; });
    });
}

Instant billingTime(store::Database& db, Instant realTime)
{
    return realTime + store::clockLead(db);
}

Instant systemTime()
{
    return std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now());
}

} // namespace billhook
