#include "workbench/forwarder.h"

#include "runtime/threads/when_done.h"
#include "store/deliveries/delivery_attempts.h"
#include "workbench/endpoints.h"
#include "workspace/lock.h"

namespace billhook::workbench {
namespace {

using namespace std::chrono_literals;

constexpr auto forwardPollInterval = 100ms;
// Short, since someone is restarting their app and waiting for its events.
constexpr std::chrono::seconds longestOutageWait = 15s;
constexpr std::chrono::seconds longestRefusalWait = 1h;
// As long as Stripe itself keeps trying.
constexpr std::chrono::days retryRefusalsFor(3);

std::chrono::seconds backoff(qint64 triesBefore, std::chrono::seconds longest)
{
    return std::min(std::chrono::seconds(qint64(1) << std::min<qint64>(triesBefore, 20)), longest);
}

void holdBack(store::Database& db, qint64 endpointId, const QString& problem, Instant now)
{
    store::noteOutage(db, endpointId, problem,
                      now + backoff(store::outagesOf(db, endpointId), longestOutageWait));
}

/// An event that the endpoint refuses waits on its own, so that it cannot block those behind it.
void record(store::Database& db, const store::Forward& forward, const SendResult& sent, Instant now)
{
    const DeliveryAttempt attempt = sent.about(Direction::Forwarded, forward.eventId, forward.customerId);
    store::addAttempt(db, attempt);
    if (attempt.succeeded())
        return store::noteDelivered(db, forward);
    if (sent.reachedNobody)
        return holdBack(db, forward.endpointId, attempt.problem, now);

    const QString problem =
        attempt.status == 0
            ? attempt.problem
            : Text::tr("It answered %1 to %2").arg(QString::number(attempt.status), forward.eventId);
    // The first tries may come late, after an outage.
    const bool givesUp = forward.tries >= 12 && now > forward.queued + retryRefusalsFor;
    store::noteRefused(db, forward, problem,
                       givesUp ? MaybeInstant() : now + backoff(forward.tries, longestRefusalWait));
}

/// Returns whether there may be more to send at once.
bool forwardOne(JobContext& context, HttpSender& sender, qint64 endpointId)
{
    store::Database& db = context.db();
    const QList<Endpoint> all = store::endpoints(db);
    const auto endpoint = std::ranges::find(all, endpointId, &Endpoint::id);
    const std::optional<store::Forward> forward = store::nextForward(db, endpointId, sender.now());
    if (!forward || endpoint == all.end())
        return false;

    Recipient recipient;
    try {
        // It may have been queued while the endpoint still took live events.
        if (!endpoint->takesLive && isLive(store::rereadEntry(db, forward->body), db.mode()))
            throw Error(Text::tr("Live events are waiting, and this endpoint no longer takes them."));
        recipient = recipientFor(context, *endpoint);
    } catch (const Error& error) {
        db.write([&] { holdBack(db, endpointId, error.message(), sender.now()); });
        return false;
    }
    const SendResult sent = sender.send(webhookRequestFor(recipient, forward->body, sender.now()));
    db.write([&] { record(db, *forward, sent, sender.now()); });
    return !sent.reachedNobody;
}

} // namespace

Forwarder::Forwarder(Engine& engine, QList<qint64> temporary)
    : m_engine(engine),
      m_temporary(std::move(temporary)),
      m_worker(engine.workspace(), Worker::Role::LongJobs, 17)
{
    m_next.setSingleShot(true);
    connect(&m_next, &QTimer::timeout, this, &Forwarder::look);
    if (!engine.workspace().isReadOnly())
        m_next.start(forwardPollInterval);
}

Forwarder::~Forwarder()
{
    m_closing = true;
}

void Forwarder::look()
{
    if (m_engine.workspace().isTeam() && !m_isListening)
        return m_next.start(forwardPollInterval);
    const auto findDue = [this](store::Database& db) {
        const QList<qint64> due = store::dueEndpoints(db, m_engine.realClock()());
        QList<Endpoint> endpoints = due.isEmpty() ? QList<Endpoint>() : store::endpoints(db);
        endpoints.removeIf(
            [&](const Endpoint& e) { return !due.contains(e.id) || !isServed(e, m_temporary); });
        return endpoints;
    };
    const auto serveAll = [this](const QList<Endpoint>& due) {
        if (due.isEmpty())
            m_engine.jobs().noteSuccess(BackgroundJob::Forwarding);
        for (const Endpoint& endpoint : due)
            serve(endpoint.id);
        m_next.start(forwardPollInterval);
    };
    whenDone(m_worker.run(findDue), this, serveAll, [this](const QString& cause) {
        m_engine.jobs().noteFailure(BackgroundJob::Forwarding, cause);
        m_next.start(1s);
    });
}

void Forwarder::serve(qint64 endpointId)
{
    if (m_busy.contains(endpointId))
        return;
    m_busy << endpointId;
    const auto drain = [this, endpointId](store::Database& db) {
        WorkspaceLock lock(db, "forward/" + QString::number(endpointId));
        JobContext context(db, m_engine, [this](qint64, qint64) { return !m_closing; });
        HttpSender sender(m_engine.realClock(), [this] { return !m_closing; });
        bool hasMore = lock.tryFor({});
        while (hasMore && !m_closing)
            hasMore = forwardOne(context, sender, endpointId);
        return true;
    };
    const auto release = [this, endpointId] { m_busy.remove(endpointId); };
    const auto finish = [this, release](bool) {
        m_engine.jobs().noteSuccess(BackgroundJob::Forwarding);
        release();
    };
    whenDone(m_worker.run(drain), this, finish, [this, release](const QString& cause) {
        m_engine.jobs().noteFailure(BackgroundJob::Forwarding, cause);
        // If the database fails, the same event would otherwise be sent ten times a second.
        QTimer::singleShot(longestOutageWait, this, release);
    });
}

} // namespace billhook::workbench
