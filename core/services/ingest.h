#pragma once

#include "store/journal.h"
#include "store/mirror.h"

// The one way into the mirror. These run inside the caller's transaction.
namespace billhook {

struct Delivery {
    JournalEntry entry{};
    QByteArray body{};
    store::Arrival arrival{};
};

struct Receipt {
    Outcome outcome = Outcome::Applied;
    QString note{};
    bool isRepeat = false;
};

Receipt ingest(store::Database& db, const Delivery& delivery);
/// For what Billhook's own sandbox made, which needs no signature and has no bytes to keep.
void ingestAll(store::Database& db, const QList<QJsonObject>& entries, const store::Arrival& arrival);

/// Works out an object's newest version from the journal alone, and returns that version's id.
QString settleObject(store::Database& db, const store::ObjectKey& key);

} // namespace billhook
