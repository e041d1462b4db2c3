#include "services/engine.h"

#include "services/standings.h"
#include "services/when_done.h"
#include "store/standings.h"
#include "store/sync_state.h"

#include <QTimer>

namespace billhook {
namespace {

constexpr std::chrono::milliseconds lookInterval(200);
// Small, because deliveries wait behind each step.
constexpr qint64 standingsPerStep = 20;

} // namespace

Engine::Engine(Workspace workspace, Clock realTime)
    : m_workspace(std::move(workspace)),
      m_realTime(std::move(realTime)),
      m_writer(m_workspace, Worker::Role::Writer),
      m_lister(m_workspace, Worker::Role::Reader),
      m_reader(m_workspace, Worker::Role::Reader),
      m_chores(m_workspace, Worker::Role::Chores)
{
    lookForChanges();
}

void Engine::lookForChanges()
{
    const auto look = [now = m_realTime()](store::Database& db) {
        const std::chrono::seconds lead = store::clockLead(db);
        const bool expired = !store::expiredStandings(db, now + lead, 1).isEmpty();
        return std::tuple(store::dialect::changeMark(db), expired, lead);
    };
    const auto lookAgain = [this] { QTimer::singleShot(lookInterval, this, &Engine::lookForChanges); };
    whenDone(
        m_reader.run(look), this,
        [this, lookAgain](const std::tuple<qint64, bool, std::chrono::seconds>& seen) {
            const auto [mark, expired, lead] = seen;
            m_clockLead = lead;
            if (expired && !m_keepingUp && !m_workspace.isReadOnly())
                keepUpStandings();
            if (std::exchange(m_changeMark, mark) != mark)
                emit changed();
            lookAgain();
        },
        // Whoever asks for data next is told the cause.
        [lookAgain](const QString&) { lookAgain(); });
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
