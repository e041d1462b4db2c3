#pragma once

#include "store/journal.h"
#include "store/mirror.h"

// The only write path into the mirror. These functions run inside the caller's transaction.
#include <QDeadlineTimer>

namespace billhook {

struct Delivery {
    JournalEntry entry{};
    QByteArray body{};
    store::Arrival arrival{};
    QByteArray compressedBody{}; ///< Optional: compressed in advance, to save the writer thread the work.
};

struct Receipt {
    Outcome outcome = Outcome::Applied;
    QString note{};
    bool isRepeat = false;
    qint64 seq = 0; ///< The entry's sequence number in the journal.
};

Receipt ingest(store::Database& db, const Delivery& delivery);
/// Equivalent to ingest() on each delivery in turn, but with far fewer SQL statements.
/// After `end` it takes no further delivery, and so returns fewer receipts.
QList<Receipt> ingestBatch(store::Database& db, const QList<Delivery>& deliveries,
                           QDeadlineTimer end = QDeadlineTimer::Forever);
/// For entries made by Billhook's own sandbox, which need no signature and have no raw body to keep.
void ingestAll(store::Database& db, const QList<QJsonObject>& entries, const store::Arrival& arrival);

/// Works out an object's newest version from the journal alone, and returns that version's id.
QString updateNewest(store::Database& db, const store::ObjectKey& key);

/// For an entry of the journal that was ignored when it came, and that today's readers understand.
void applyStoredEntry(store::Database& db, qint64 seq, JournalEntry entry);

/// Throws the StorageError that storing an event would throw now. Stores nothing. Call outside transactions.
void rehearseIngest(store::Database& db, Instant now);

} // namespace billhook
