#pragma once

#include "store/database.h"
#include "store/delivery_attempt.h"

namespace billhook::store {

// The requests that brought events, took them on, or were turned away.

constexpr qint64 mostRefusals = 500;
/// Of one event's tries at endpoints, which could otherwise go on for as long as one is down.
constexpr qint64 mostAttemptsKept = 50;

void addAttempt(Database& db, DeliveryAttempt attempt);
/// Newest first.
QList<DeliveryAttempt> attemptsOf(Database& db, const QString& eventId, qint64 limit);

/// Forgets the oldest beyond mostRefusals.
void addRefusals(Database& db, const QList<Refusal>& refusals);
std::optional<Refusal> findRefusal(Database& db, const QString& id);

struct Traffic {
    qint64 received = 0;
    qint64 failed = 0; ///< Not stored, or stored but not applied.
    qint64 badSignatures = 0;
    bool hasMoreRefusals = false; ///< Some of that time's may have been forgotten.
};
Traffic trafficSince(Database& db, Instant since);
qint64 webhooksSince(Database& db, Instant since);
/// How long the latest webhooks waited for their answers, the quickest first.
QList<std::chrono::microseconds> answerTimes(Database& db, Instant since, qint64 limit);

} // namespace billhook::store
