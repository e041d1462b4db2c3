#pragma once

#include "billing/journal_entry.h"
#include "store/database.h"

// Every event and bare object, byte for byte, with each delivery of it.
namespace billhook::store {

struct Arrival {
    Instant at{};
    Via via = Via::Webhook;
};

/// An entry's sequence number and outcome in the journal.
struct JournalRow {
    qint64 seq = 0;
    Outcome outcome = Outcome::Applied;
    QString note{};
};

struct StoredEntry {
    JournalRow journalRow{};
    QByteArray body{};
};

std::optional<JournalRow> findEntry(Database& db, const QString& id);
QHash<QString, JournalRow> findEntries(Database& db, const QStringList& ids);

/// Assigns sequence numbers itself, so that it need not wait for each insert. Use it within one write
/// transaction, with no other JournalWriter.
class JournalWriter {
public:
    explicit JournalWriter(Database& db);

    qint64 append(const JournalEntry& entry, const QByteArray& compressedBody, const Arrival& arrival);
    /// Stores a new delivery of an entry that had failed. The earlier body stays with its own delivery.
    void replaceFailed(qint64 seq, const JournalEntry& entry, const QByteArray& compressedBody,
                       const Arrival& arrival);

private:
    qint64 addDelivery(qint64 seq, const QString& customerId, const QByteArray& compressedBody,
                       const Arrival& arrival);

    Database& m_db;
    qint64 m_lastSeq = 0;
    qint64 m_lastPayload = 0;
};

void addRepeat(Database& db, qint64 seq, const Arrival& arrival);
/// Updates the journal row from a new parse of the entry.
void updateEntry(Database& db, qint64 seq, const JournalEntry& entry);

std::optional<StoredEntry> loadEntry(Database& db, const QString& id);
QList<Arrival> arrivalsOf(Database& db, qint64 seq);
/// The ids and sequence numbers of the entries after `seq`, in order of arrival.
QList<std::pair<QString, qint64>> entriesAfter(Database& db, qint64 seq, qint64 limit);

/// Of the entries after `afterSeq` and up to `upToSeq`: the ids and types of those that were ignored because
/// their kind was not mirrored. A bare object has no type.
QList<std::pair<QString, QString>> unmirroredEntries(Database& db, qint64 afterSeq, qint64 upToSeq);
qint64 lastSeq(Database& db);
qint64 countEventsAfter(Database& db, qint64 seq);
bool wasHeardOfSince(Database& db, const QString& objectId, qint64 seq);

struct LastSecond {
    MaybeInstant at{};
    QStringList entryIds{};
};
/// The latest-dated versions of an object, among the journal rows up to `seq`.
LastSecond lastSecondOf(Database& db, const QString& objectId, qint64 seq);

/// Parses a stored body again, with the current readers.
JournalEntry rereadEntry(const Database& db, const QByteArray& body);
/// The `limit` highest-ranking versions of an object, or all of them, in no useful order.
QList<Version> versionsOf(Database& db, Kind kind, const QString& id, std::optional<qint64> limit = {});
/// The same, as they are stored.
QList<QByteArray> packedVersionsOf(Database& db, Kind kind, const QString& id, qint64 limit);
QList<Version> versionsFromEvents(Database& db, const QString& objectId, const QString& type);
/// The bodies of the first `limit` versions of these customers' objects, up to `seq`, in order of arrival.
QList<QByteArray> bodiesUpTo(Database& db, const QStringList& customerIds, qint64 seq, qint64 limit);
/// The distinct event types in the journal, sorted.
QStringList eventTypes(Database& db);

/// The latest entries about a customer, or about an object and its children.
QList<JournalEntry> entriesAbout(Database& db, const QStringList& ids, qint64 limit);

} // namespace billhook::store
