#include "api/readiness_route.h"

#include "mirror/ingest.h"
#include "runtime/threads/when_done.h"

#include <QTimer>

namespace billhook::api {
namespace {

constexpr std::chrono::milliseconds pauseBetweenRehearsals(100);

} // namespace

ReadinessRoute::ReadinessRoute(ServerContext& server, QObject* parent)
    : QObject(parent), m_context(server), m_worker(server.engine.workspace(), Worker::Role::LongJobs)
{
}

void ReadinessRoute::answer(const http::Request& request, const http::Reply& reply)
{
    m_waiting.emplace_back(Exchange(m_context, request), reply);
    if (m_waiting.size() > 1)
        return;
    QTimer::singleShot(std::chrono::milliseconds(m_nextRehearsal.remainingTime()), this, [this] {
        const auto rehearse = [now = m_context.engine.realClock()()](store::Database& db) {
            rehearseIngest(db, now);
            return QString();
        };
        const auto finish = std::bind_front(&ReadinessRoute::answerAll, this);
        whenDone(m_worker.run(rehearse), this, finish, finish);
    });
}

void ReadinessRoute::answerAll(const QString& problem)
{
    m_nextRehearsal.setRemainingTime(pauseBetweenRehearsals);
    for (auto& [exchange, reply] : std::exchange(m_waiting, {})) {
        exchange.note("cause", problem);
        reply(exchange.finish(
            problem.isEmpty()
                ? Answer({{"ok", true}, {"status", "ok"}})
                : exchange.failure(
                    503, Text::tr("A webhook could not be stored now. The server's log has the cause."))));
    }
}

} // namespace billhook::api
