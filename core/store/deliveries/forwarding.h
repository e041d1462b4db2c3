#pragma once

#include "store/database.h"
#include "store/deliveries/endpoint.h"

namespace billhook::store {

// The developer's endpoints, and the events that wait for them.

QList<Endpoint> endpoints(Database& db);
/// Adds the endpoint, or updates the one with the same URL, which keeps its queue. Returns the id.
qint64 saveEndpoint(Database& db, const Endpoint& endpoint);
/// Also removes the endpoint's queued events.
void removeEndpoint(Database& db, qint64 id);

struct EndpointState {
    Endpoint endpoint{};
    QString problem{}; ///< The error of the last try, if it failed.
    qint64 delivered = 0;
    qint64 givenUp = 0;
    qint64 waiting = 0;
    MaybeInstant waitingSince{};
};
QList<EndpointState> endpointStates(Database& db);

struct Forward {
    qint64 seq = 0;
    qint64 endpointId = 0;
    QString eventId{};
    QString customerId{};
    QByteArray body{};
    Instant queued{};
    qint64 tries = 0; ///< Counts only the tries that reached the endpoint.
};
void queueForward(Database& db, const Forward& forward);
/// The ids of the endpoints that have an event to send now.
QList<qint64> dueEndpoints(Database& db, Instant now);
/// The endpoint's oldest queued event that is not waiting for a retry.
std::optional<Forward> nextForward(Database& db, qint64 endpointId, Instant now);

void noteDelivered(Database& db, const Forward& forward);
/// Records an error response. An empty `tryAgain` gives up on the event.
void noteRefused(Database& db, const Forward& forward, const QString& problem, MaybeInstant tryAgain);
/// The number of consecutive tries that could not reach the endpoint.
qint64 outagesOf(Database& db, qint64 endpointId);
/// Delays the endpoint's whole queue until `tryAgain`, so that the queue keeps its order.
void noteOutage(Database& db, qint64 endpointId, const QString& problem, Instant tryAgain);
/// Makes the endpoint and all its queued events due now.
void makeDue(Database& db, qint64 endpointId);

} // namespace billhook::store
