#pragma once

#include "store/people.h"

// Spots of limited plans that are promised, but have no Checkout Session yet.
namespace billhook::store {

/// Gives the hold's id. It lapses at `until`, in case its program dies.
qint64 holdSpot(Database& db, const User& user, const QString& planId, Instant until);
void releaseSpot(Database& db, qint64 holdId);
/// With a hold's id, only those who came before it.
QStringList usersHoldingSpots(Database& db, const QString& appId, const QString& planId, Instant now,
                              std::optional<qint64> beforeHold);

} // namespace billhook::store
