#pragma once

#include "store/database.h"
#include "store/deliveries/delivery_attempt.h"

namespace billhook::store {

// The log of webhook requests: received, sent on to endpoints, or rejected.

constexpr qint64 mostRefusals = 500;
/// The limit on outgoing attempts kept per event, which would otherwise pile up while an endpoint is down.
constexpr qint64 mostAttemptsKept = 50;

void addAttempt(Database& db, DeliveryAttempt attempt);
/// Newest first.
QList<DeliveryAttempt> attemptsOf(Database& db, const QString& eventId, qint64 limit);

/// Deletes the oldest refusals beyond mostRefusals.
void addRefusals(Database& db, const QList<Refusal>& refusals);
std::optional<Refusal> findRefusal(Database& db, const QString& id);

struct Traffic {
    qint64 received = 0;
    qint64 failed = 0; ///< Not stored, or stored but not applied.
    qint64 badSignatures = 0;
    bool hasMoreRefusals = false; ///< Some refusals in the period may already have been deleted.
};
Traffic trafficSince(Database& db, Instant since);
qint64 webhooksSince(Database& db, Instant since);
/// How long the latest webhooks waited for their answers, the quickest first.
QList<std::chrono::microseconds> answerTimes(Database& db, Instant since, qint64 limit);

} // namespace billhook::store
