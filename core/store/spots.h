#pragma once

#include "store/people.h"

// Spots of limited plans that are promised, but have no Checkout Session yet.
namespace billhook::store {

/// Returns the hold's id. The hold expires at `until`, in case its process dies.
qint64 holdSpot(Database& db, const User& user, const QString& planId, Instant until);
void releaseSpot(Database& db, qint64 holdId);
/// With `beforeHold`, returns only the users whose holds came before that one.
QStringList usersHoldingSpots(Database& db, const QString& appId, const QString& planId, Instant now,
                              std::optional<qint64> beforeHold);

} // namespace billhook::store
