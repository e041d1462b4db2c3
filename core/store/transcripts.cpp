#include "store/transcripts.h"

#include "base/json.h"
#include "store/payloads.h"
#include "store/purged.h"

namespace billhook::store {
namespace {

QByteArray sealDetails(const Database& db, const Transcript& transcript)
{
    return sealJson(db, {{"url", transcript.url},
                         {"headers", textsJson(transcript.headers)},
                         {"reply", transcript.reply},
                         {"problem", transcript.problem}});
}

/// From the event's id, time, status, duration and details.
Transcript readTranscript(const Database& db, Row& row)
{
    Transcript transcript;
    transcript.eventId = row.text();
    transcript.at = fromUnix(row.integer());
    transcript.status = static_cast<int>(row.integer());
    transcript.took = std::chrono::microseconds(row.integer());
    const QJsonObject details = openJson(db, row.bytes());
    transcript.url = details[u"url"].toString();
    transcript.headers = textsIn(details[u"headers"]);
    transcript.reply = details[u"reply"].toString();
    transcript.problem = details[u"problem"].toString();
    return transcript;
}

} // namespace

void addTranscript(Database& db, Transcript transcript)
{
    // A handler's reply can quote its own records.
    if (transcript.leg != Leg::Received && isPurged(db, transcript.customerId))
        transcript.reply.clear();
    db.insert(
        "INSERT INTO transcripts (leg, event_id, customer_id, at, status, micros, details, journal_seq) "
        "VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        {transcript.leg, transcript.eventId, transcript.customerId, transcript.at, transcript.status,
         transcript.took.count(), sealDetails(db, transcript), transcript.journalSeq});
    if (transcript.leg != Leg::Received)
        db.run(R"(DELETE FROM transcripts WHERE seq IN (
                      SELECT seq FROM transcripts WHERE event_id = ? AND journal_seq IS NULL AND leg <> 'received'
                      ORDER BY seq DESC LIMIT ? OFFSET ?))",
               {transcript.eventId, std::numeric_limits<int>::max(), mostSendings});
}

QList<Transcript> transcriptsOf(Database& db, const QString& eventId, qint64 limit)
{
    return db.all(R"(
        SELECT event_id, at, status, micros, details, leg FROM transcripts WHERE seq IN (
            SELECT seq FROM transcripts WHERE event_id = ? AND journal_seq IS NULL
            UNION ALL SELECT seq FROM transcripts WHERE journal_seq = (SELECT seq FROM journal WHERE id = ?))
        ORDER BY at DESC, leg = 'received', seq DESC LIMIT ?)",
                  {eventId, eventId, limit}, [&](Row& row) {
                      Transcript transcript = readTranscript(db, row);
                      transcript.leg = row.name<Leg>().value_or(Leg::Received);
                      return transcript;
                  });
}

void addRefusals(Database& db, const QList<Refusal>& refusals)
{
    for (const Refusal& refusal : refusals) {
        const Transcript& transcript = refusal.transcript;
        db.run("INSERT INTO refusals (id, created, reason, event_id, status, micros, details) "
               "VALUES (?, ?, ?, ?, ?, ?, ?)",
               {refusal.id, transcript.at, refusal.reason, transcript.eventId, transcript.status,
                transcript.took.count(), sealDetails(db, transcript)});
    }
    db.run("DELETE FROM refusals WHERE seq <= (SELECT seq FROM refusals ORDER BY seq DESC LIMIT 1 OFFSET ?)",
           {mostRefusals});
}

std::optional<Refusal> findRefusal(Database& db, const QString& id)
{
    return db.first("SELECT reason, event_id, created, status, micros, details FROM refusals WHERE id = ?",
                    {id}, [&](Row& row) {
                        return Refusal{id, row.text(), readTranscript(db, row)};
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
