#include "services/engine.h"

#include "services/standings.h"
#include "services/when_done.h"
#include "store/standings.h"

#include <QTimer>

namespace billhook {
namespace {

constexpr std::chrono::milliseconds lookInterval(200);
// Small, because deliveries wait behind each step.
constexpr qint64 standingsPerStep = 20;

} // namespace

Engine::Engine(Workspace workspace, Clock clock)
    : m_workspace(std::move(workspace)),
      m_clock(std::move(clock)),
      m_writer(m_workspace, Worker::Role::Writer),
      m_lister(m_workspace, Worker::Role::Reader),
      m_reader(m_workspace, Worker::Role::Reader),
      m_chores(m_workspace, Worker::Role::Chores)
{
    lookForChanges();
}

void Engine::lookForChanges()
{
    const auto look = [now = m_clock()](store::Database& db) {
        const bool expired = !store::expiredStandings(db, now, 1).isEmpty();
        return std::pair(store::dialect::changeMark(db), expired);
    };
    const auto lookAgain = [this] { QTimer::singleShot(lookInterval, this, &Engine::lookForChanges); };
    whenDone(
        m_reader.run(look), this,
        [this, lookAgain](const std::pair<qint64, bool>& seen) {
            const auto [mark, expired] = seen;
            if (expired && !m_keepingUp)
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
    const auto step = [now = m_clock()](store::Database& db) {
        return refreshSomeStandings(db, now, standingsPerStep);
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

Instant systemTime()
{
    return std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now());
}

} // namespace billhook
