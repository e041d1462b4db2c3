#pragma once

#include "billing/journal_entry.h"
#include "store/database.h"

// Every event and bare object, byte for byte, with each delivery of it.
namespace billhook::store {

struct Arrival {
    Instant at{};
    Via via = Via::Webhook;
};

/// An entry's place in the journal.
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

/// Numbers rows itself, so that it need not wait for each. For one writing transaction, in which no other
/// files.
class JournalWriter {
public:
    explicit JournalWriter(Database& db);

    qint64 file(const JournalEntry& entry, const QByteArray& compressedBody, const Arrival& arrival);
    /// A new try at one that failed. The earlier body stays with its delivery.
    void fileAgain(qint64 seq, const JournalEntry& entry, const QByteArray& compressedBody,
                   const Arrival& arrival);

private:
    qint64 addDelivery(qint64 seq, const QString& customerId, const QByteArray& compressedBody,
                       const Arrival& arrival);

    Database& m_db;
    qint64 m_lastSeq = 0;
    qint64 m_lastPayload = 0;
};

void addRepeat(Database& db, qint64 seq, const Arrival& arrival);
/// Stores what the entry is now understood to hold.
void refileEntry(Database& db, qint64 seq, const JournalEntry& entry);

std::optional<StoredEntry> loadEntry(Database& db, const QString& id);
QList<Arrival> arrivalsOf(Database& db, qint64 seq);
/// The ids and places of the entries after `seq`, in the order they came.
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
/// The latest-dated versions of an object, among those filed up to `seq`.
LastSecond lastSecondOf(Database& db, const QString& objectId, qint64 seq);

/// Reads a stored body again, as today's readers understand it.
JournalEntry rereadEntry(const Database& db, const QByteArray& body);
/// The `limit` highest-ranking versions of an object, or all of them, in no useful order.
QList<Version> versionsOf(Database& db, Kind kind, const QString& id, std::optional<qint64> limit = {});
QList<Version> versionsFromEvents(Database& db, const QString& objectId, const QString& type);
/// The first versions of these customers' objects that came, up to that place and in that order.
QList<QByteArray> bodiesUpTo(Database& db, const QStringList& customerIds, qint64 seq, qint64 limit);
/// Every type that some event has, in order.
QStringList eventTypes(Database& db);

/// The latest entries about a customer, or about an object and its children.
QList<JournalEntry> entriesAbout(Database& db, const QStringList& ids, qint64 limit);

} // namespace billhook::store
