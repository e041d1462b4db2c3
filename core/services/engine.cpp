#include "services/engine.h"

#include "services/standings.h"
#include "services/when_done.h"
#include "store/standings.h"
#include "store/sync_state.h"

#include <QTimer>

namespace billhook {
namespace {

constexpr std::chrono::milliseconds lookInterval(200);
constexpr std::chrono::seconds retryInterval(1);
// Small, because deliveries wait behind each step.
constexpr qint64 standingsPerStep = 20;

} // namespace

Engine::Engine(Workspace workspace, Clock realTime)
    : m_workspace(std::move(workspace)),
      m_realTime(std::move(realTime)),
      m_writer(m_workspace, Worker::Role::Writer),
      m_lister(m_workspace, Worker::Role::Reader),
      m_reader(m_workspace, Worker::Role::Reader),
      m_chores(m_workspace, Worker::Role::Chores),
      m_watcher(m_workspace, Worker::Role::Chores)
{
    lookForChanges();
}

void Engine::lookForChanges()
{
    const auto look = [last = m_seen](store::Database& db) {
        const qint64 mark = db.dialect().heardMark();
        return last && last->mark == mark ? *last
                                          : Seen{mark, store::clockLead(db), store::earliestExpiry(db)};
    };
    const auto take = [this](const Seen& seen) {
        const bool hasChanged = !m_seen || m_seen->mark != seen.mark;
        m_seen = seen;
        m_clockLead = seen.clockLead;
        if (seen.earliestExpiry && seen.earliestExpiry <= now() && !m_keepingUp && !m_workspace.isReadOnly())
            keepUpStandings();
        if (hasChanged)
            emit changed();
        QTimer::singleShot(lookInterval, this, &Engine::lookForChanges);
    };
    whenDone(m_watcher.run(look), this, take, [this](const QString&) {
        // Whoever asks for data again is told the cause.
        if (std::exchange(m_seen, std::nullopt))
            emit changed();
        QTimer::singleShot(retryInterval, this, &Engine::lookForChanges);
    });
}

void Engine::keepUpStandings()
{
    m_keepingUp = true;
    const auto step = [now = m_realTime()](store::Database& db) {
        return refreshSomeStandings(db, billingTime(db, now), standingsPerStep);
    };
    whenDone(
        m_writer.run(step), this,
        [this](qint64 refreshed) {
            m_keepingUp = false;
            if (refreshed > 0)
                keepUpStandings();
        },
        [this](const QString&) { m_keepingUp = false; });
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
