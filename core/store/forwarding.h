#pragma once

#include "store/database.h"
#include "store/endpoint.h"

namespace billhook::store {

// The developer's endpoints, and the events that wait for them.

QList<Endpoint> endpoints(Database& db);
/// Replaces the settings of the one with that address, which keeps its queue. Gives its id.
qint64 saveEndpoint(Database& db, const Endpoint& endpoint);
/// With whatever waits for it.
void removeEndpoint(Database& db, qint64 id);

struct EndpointState {
    Endpoint endpoint{};
    QString problem{}; ///< Of the last try, if that failed.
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
    qint64 tries = 0; ///< Those that reached the endpoint.
};
void queueForward(Database& db, const Forward& forward);
/// Those with something to send now.
QList<qint64> dueEndpoints(Database& db, Instant now);
/// The oldest that is not waiting for a retry.
std::optional<Forward> nextForward(Database& db, qint64 endpointId, Instant now);

void noteDelivered(Database& db, const Forward& forward);
/// With no time to try again, it is given up.
void noteRefused(Database& db, const Forward& forward, const QString& problem, MaybeInstant tryAgain);
/// Tries in a row that reached nobody.
qint64 outagesOf(Database& db, qint64 endpointId);
/// Holds back the endpoint's whole queue, which so keeps its order.
void noteOutage(Database& db, qint64 endpointId, const QString& problem, Instant tryAgain);
/// Ends every wait of that endpoint.
void makeDue(Database& db, qint64 endpointId);

} // namespace billhook::store
