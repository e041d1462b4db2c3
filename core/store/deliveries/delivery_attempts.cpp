#include "store/deliveries/delivery_attempts.h"

#include "base/json.h"
#include "store/payloads.h"
#include "store/privacy/purged.h"

namespace billhook::store {
namespace {

QByteArray sealDetails(const Database& db, const DeliveryAttempt& attempt)
{
    return sealJson(db, {{"url", attempt.url},
                         {"headers", textsJson(attempt.headers)},
                         {"reply", attempt.reply},
                         {"problem", attempt.problem}});
}

/// Reads the columns: event id, time, status, duration and details.
DeliveryAttempt readAttempt(const Database& db, Row& row)
{
    DeliveryAttempt attempt;
    attempt.eventId = row.text();
    attempt.at = fromUnix(row.integer());
    attempt.status = static_cast<int>(row.integer());
    attempt.took = std::chrono::microseconds(row.integer());
    const QJsonObject details = openJson(db, row.bytes());
    attempt.url = details[u"url"].toString();
    attempt.headers = textsIn(details[u"headers"]);
    attempt.reply = details[u"reply"].toString();
    attempt.problem = details[u"problem"].toString();
    return attempt;
}

} // namespace

void addAttempt(Database& db, DeliveryAttempt attempt)
{
    // A handler's reply can quote its own records.
    if (attempt.direction != Direction::Received && isPurged(db, attempt.customerId))
        attempt.reply.clear();
    db.insert(
        "INSERT INTO transcripts (leg, event_id, customer_id, at, status, micros, details, journal_seq) "
        "VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        {attempt.direction, attempt.eventId, attempt.customerId, attempt.at, attempt.status,
         attempt.took.count(), sealDetails(db, attempt), attempt.journalSeq});
    if (attempt.direction != Direction::Received)
        db.run(R"(DELETE FROM transcripts WHERE seq IN (
                      SELECT seq FROM transcripts WHERE event_id = ? AND journal_seq IS NULL AND leg <> 'received'
                      ORDER BY seq DESC LIMIT ? OFFSET ?))",
               {attempt.eventId, std::numeric_limits<int>::max(), mostAttemptsKept});
}

QList<DeliveryAttempt> attemptsOf(Database& db, const QString& eventId, qint64 limit)
{
    return db.all(R"(
        SELECT event_id, at, status, micros, details, leg FROM transcripts WHERE seq IN (
            SELECT seq FROM transcripts WHERE event_id = ? AND journal_seq IS NULL
            UNION ALL SELECT seq FROM transcripts WHERE journal_seq = (SELECT seq FROM journal WHERE id = ?))
        ORDER BY at DESC, leg = 'received', seq DESC LIMIT ?)",
                  {eventId, eventId, limit}, [&](Row& row) {
                      DeliveryAttempt attempt = readAttempt(db, row);
                      attempt.direction = row.name<Direction>().value_or(Direction::Received);
                      return attempt;
                  });
}

void addRefusals(Database& db, const QList<Refusal>& refusals)
{
    for (const Refusal& refusal : refusals) {
        const DeliveryAttempt& attempt = refusal.attempt;
        db.run("INSERT INTO refusals (id, created, reason, event_id, status, micros, details) "
               "VALUES (?, ?, ?, ?, ?, ?, ?)",
               {refusal.id, attempt.at, refusal.reason, attempt.eventId, attempt.status, attempt.took.count(),
                sealDetails(db, attempt)});
    }
    db.run("DELETE FROM refusals WHERE seq <= (SELECT seq FROM refusals ORDER BY seq DESC LIMIT 1 OFFSET ?)",
           {mostRefusals});
}

std::optional<Refusal> findRefusal(Database& db, const QString& id)
{
    return db.first("SELECT reason, event_id, created, status, micros, details FROM refusals WHERE id = ?",
                    {id}, [&](Row& row) {
                        return Refusal{id, row.text(), readAttempt(db, row)};
                    });
}

Traffic trafficSince(Database& db, Instant since)
{
    const qint64 unstored = db.integer(
        "SELECT COUNT(*) FROM transcripts WHERE leg = 'received' AND status <> 200 AND at >= ?", {since});
    const qint64 unapplied =
        db.integer("SELECT COUNT(*) FROM journal WHERE outcome = 'failed' AND EXISTS (SELECT 1 FROM "
                   "deliveries WHERE journal_seq = journal.seq AND via || '' = 'webhook' AND at >= ?)",
                   {since});
    return {
        webhooksSince(db, since), unstored + unapplied,
        db.integer("SELECT COUNT(*) FROM refusals WHERE created >= ? AND reason <> 'not_an_event'", {since}),
        db.integer("SELECT COUNT(*) FROM refusals WHERE created >= ?", {since}) == mostRefusals};
}

qint64 webhooksSince(Database& db, Instant since)
{
    return db.integer("SELECT COUNT(*) FROM deliveries WHERE via = 'webhook' AND at >= ?", {since});
}

QList<std::chrono::microseconds> answerTimes(Database& db, Instant since, qint64 limit)
{
    return db.all("SELECT micros FROM (SELECT micros, at FROM transcripts WHERE leg = 'received' "
                  "ORDER BY seq DESC LIMIT ?) AS latest WHERE at >= ? ORDER BY micros",
                  {limit, since}, [](Row& row) { return std::chrono::microseconds(row.integer()); });
}

} // namespace billhook::store
