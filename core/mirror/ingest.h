#pragma once

#include "store/journal.h"
#include "store/mirror.h"

// The one way into the mirror. These run inside the caller's transaction.
namespace billhook {

struct Delivery {
    JournalEntry entry{};
    QByteArray body{};
    store::Arrival arrival{};
    QByteArray compressedBody{}; ///< If it was done ahead, to spare the writer.
};

struct Receipt {
    Outcome outcome = Outcome::Applied;
    QString note{};
    bool isRepeat = false;
    qint64 seq = 0; ///< The entry's place in the journal.
};

Receipt ingest(store::Database& db, const Delivery& delivery);
/// The same as each in turn, in far fewer statements.
QList<Receipt> ingestBatch(store::Database& db, const QList<Delivery>& deliveries);
/// For what Billhook's own sandbox made, which needs no signature and has no bytes to keep.
void ingestAll(store::Database& db, const QList<QJsonObject>& entries, const store::Arrival& arrival);

/// Works out an object's newest version from the journal alone, and returns that version's id.
QString updateNewest(store::Database& db, const store::ObjectKey& key);

/// For an entry of the journal that was ignored when it came, and that today's readers understand.
void applyStoredEntry(store::Database& db, qint64 seq, JournalEntry entry);

} // namespace billhook
