#include "store/journal.h"

#include "base/json.h"
#include "store/payloads.h"
#include "stripe/entry.h"

namespace billhook::store {
namespace {

const QString withBodies = "SELECT body FROM journal JOIN payloads ON payloads.id = payload_id ";
const QString ofHighestRank = R"(WHERE seq IN (
    SELECT seq FROM journal WHERE object_id = ? AND kind = ?
    ORDER BY rank_final DESC, COALESCE(created, 0) DESC, rank_stage DESC, id DESC LIMIT ?))";
const QString newDelivery = "INSERT INTO deliveries (journal_seq, at, via, payload_id) VALUES (?, ?, ?, ?)";

/// For the columns from `type` to `note`.
Values parsedColumnsOf(const JournalEntry& entry)
{
    const std::optional<Kind> kind =
        entry.version ? std::optional(recordOf(entry.version->object).kind) : std::nullopt;
    const Rank rank = entry.version ? rankOf(*entry.version) : Rank();
    return {entry.type,   entry.created, entry.objectId, entry.customerId, kind,
            rank.isFinal, rank.stage,    entry.outcome,  entry.note};
}

JournalRow readJournalRow(Row& row)
{
    return {row.integer(), row.name<Outcome>().value_or(Outcome::Failed), row.text()};
}

QList<Version> selectVersions(Database& db, const QString& condition, const Values& values)
{
    QList<Version> versions;
    db.each(withBodies + condition, values, [&](Row& row) {
        if (JournalEntry entry = rereadEntry(db, unpackPayload(db, row.bytes())); entry.version)
            versions << std::move(*entry.version);
    });
    return versions;
}

} // namespace

std::optional<JournalRow> findEntry(Database& db, const QString& id)
{
    return db.first("SELECT seq, outcome, note FROM journal WHERE id = ?", {id}, readJournalRow);
}

QHash<QString, JournalRow> findEntries(Database& db, const QStringList& ids)
{
    QHash<QString, JournalRow> found;
    db.each("SELECT id, seq, outcome, note FROM journal WHERE id {{in}}", {ids}, [&](Row& row) {
        const QString id = row.text();
        found.insert(id, readJournalRow(row));
    });
    return found;
}

JournalWriter::JournalWriter(Database& db) : m_db(db)
{
    db.each("SELECT (SELECT MAX(seq) FROM journal), (SELECT MAX(id) FROM payloads)", {}, [this](Row& row) {
        m_lastSeq = row.integer();
        m_lastPayload = row.integer();
    });
}

qint64 JournalWriter::append(const JournalEntry& entry, const QByteArray& compressedBody,
                             const Arrival& arrival)
{
    const qint64 seq = ++m_lastSeq;
    const qint64 payloadId = addDelivery(seq, entry.customerId, compressedBody, arrival);
    m_db.insert(R"(
        INSERT INTO journal (seq, id, payload_id, type, created, object_id, customer_id, kind, rank_final,
                             rank_stage, outcome, note)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?))",
                Values{seq, entry.id, payloadId} + parsedColumnsOf(entry));
    return seq;
}

void JournalWriter::replaceFailed(qint64 seq, const JournalEntry& entry, const QByteArray& compressedBody,
                                  const Arrival& arrival)
{
    m_db.run("UPDATE journal SET payload_id = ? WHERE seq = ?",
             {addDelivery(seq, entry.customerId, compressedBody, arrival), seq});
    updateEntry(m_db, seq, entry);
}

qint64 JournalWriter::addDelivery(qint64 seq, const QString& customerId, const QByteArray& compressedBody,
                                  const Arrival& arrival)
{
    const qint64 payloadId = ++m_lastPayload;
    m_db.insert("INSERT INTO payloads (id, customer_id, body) VALUES (?, ?, ?)",
                {payloadId, customerId, m_db.sealer().seal(compressedBody)});
    m_db.insert(newDelivery, {seq, arrival.at, arrival.via, payloadId});
    return payloadId;
}

void addRepeat(Database& db, qint64 seq, const Arrival& arrival)
{
    db.insert(newDelivery, {seq, arrival.at, arrival.via, std::optional<qint64>()});
}

void updateEntry(Database& db, qint64 seq, const JournalEntry& entry)
{
    db.run(
        R"(UPDATE journal SET type = ?, created = ?, object_id = ?, customer_id = ?, kind = ?, rank_final = ?,
                                 rank_stage = ?, outcome = ?, note = ? WHERE seq = ?)",
        parsedColumnsOf(entry) << seq);
}

std::optional<StoredEntry> loadEntry(Database& db, const QString& id)
{
    return db.first("SELECT seq, outcome, note, body FROM journal JOIN payloads ON payloads.id = payload_id "
                    "WHERE journal.id = ?",
                    {id}, [&](Row& row) {
                        return StoredEntry{readJournalRow(row), unpackPayload(db, row.bytes())};
                    });
}

QList<Arrival> arrivalsOf(Database& db, qint64 seq)
{
    return db.all("SELECT at, via FROM deliveries WHERE journal_seq = ? ORDER BY seq", {seq}, [](Row& row) {
        return Arrival{fromUnix(row.integer()), row.name<Via>().value_or(Via::Webhook)};
    });
}

QList<std::pair<QString, qint64>> entriesAfter(Database& db, qint64 seq, qint64 limit)
{
    return db.all("SELECT id, seq FROM journal WHERE seq > ? ORDER BY seq LIMIT ?", {seq, limit},
                  [](Row& row) {
                      return std::pair<QString, qint64>{row.text(), row.integer()};
                  });
}

QList<std::pair<QString, QString>> unmirroredEntries(Database& db, qint64 afterSeq, qint64 upToSeq)
{
    return db.all("SELECT id, type FROM journal WHERE seq > ? AND seq <= ? AND note = ? ORDER BY seq",
                  {afterSeq, upToSeq, Ignored::NotMirrored}, [](Row& row) {
                      return std::pair<QString, QString>{row.text(), row.text()};
                  });
}

qint64 lastSeq(Database& db)
{
    return db.integer("SELECT COALESCE(MAX(seq), 0) FROM journal");
}

qint64 countEventsAfter(Database& db, qint64 seq)
{
    return db.integer("SELECT COUNT(type) FROM journal WHERE seq > ?", {seq});
}

bool wasHeardOfSince(Database& db, const QString& objectId, qint64 seq)
{
    return db.any("SELECT 1 FROM journal WHERE object_id = ? AND seq > ?", {objectId, seq});
}

LastSecond lastSecondOf(Database& db, const QString& objectId, qint64 seq)
{
    LastSecond last;
    db.each("SELECT created, id FROM journal WHERE object_id = ? AND seq + 0 <= ? AND kind IS NOT NULL "
            "AND created IS NOT NULL ORDER BY created, id",
            {objectId, seq}, [&](Row& row) {
                if (const MaybeInstant at = row.time(); at != last.at)
                    last = {at, {}};
                last.entryIds << row.text();
            });
    return last;
}

JournalEntry rereadEntry(const Database& db, const QByteArray& body)
{
    return stripe::readEntry(parseJsonObject(body), db.mode());
}

QList<Version> versionsOf(Database& db, Kind kind, const QString& id, std::optional<qint64> limit)
{
    return selectVersions(db, ofHighestRank, {id, kind, limit.value_or(std::numeric_limits<qint64>::max())});
}

QList<QByteArray> packedVersionsOf(Database& db, Kind kind, const QString& id, qint64 limit)
{
    return db.all(withBodies + ofHighestRank, {id, kind, limit}, &Row::bytes);
}

QList<Version> versionsFromEvents(Database& db, const QString& objectId, const QString& type)
{
    // The join to '' keeps the planner on the object's index, which is by far the narrower.
    return selectVersions(
        db, "WHERE object_id = ? AND type || '' = ? AND kind IS NOT NULL ORDER BY created, journal.id",
        {objectId, type});
}

QList<QByteArray> bodiesUpTo(Database& db, const QStringList& customerIds, qint64 seq, qint64 limit)
{
    return db.all(withBodies + R"(WHERE seq IN (
            SELECT seq FROM journal WHERE customer_id {{in}} AND seq + 0 <= ? AND kind IS NOT NULL
            ORDER BY seq + 0 LIMIT ?)
        ORDER BY seq)",
                  {customerIds, seq, limit}, [&](Row& row) { return unpackPayload(db, row.bytes()); });
}

QStringList eventTypes(Database& db)
{
    // Steps from one type to the next through the index, instead of reading every event.
    return db.all(R"(
        WITH RECURSIVE types (name) AS (
            SELECT MIN(type) FROM journal WHERE type IS NOT NULL
            UNION ALL
            SELECT (SELECT MIN(type) FROM journal WHERE type > name) FROM types WHERE name IS NOT NULL)
        SELECT name FROM types WHERE name IS NOT NULL)",
                  {}, &Row::text);
}

QList<JournalEntry> entriesAbout(Database& db, const QStringList& ids, qint64 limit)
{
    return db.all(withBodies + R"(WHERE seq IN (
            SELECT seq FROM journal WHERE customer_id {{in}} OR object_id {{in}}
            ORDER BY created DESC NULLS LAST, seq DESC LIMIT ?)
        ORDER BY COALESCE(created, 0) DESC, rank_final DESC, rank_stage DESC, seq DESC)",
                  {ids, ids, limit},
                  [&](Row& row) { return rereadEntry(db, unpackPayload(db, row.bytes())); });
}

} // namespace billhook::store
