#pragma once

#include "store/database.h"

// Only for PostgreSQL: one computer counts in memory.
namespace billhook::store {

/// A small count that every server of a team shares. No other can change it until the transaction ends.
QJsonObject holdTally(Database& db, const QString& name);
void putTally(Database& db, const QString& name, const QJsonObject& tally, Instant now);
void dropTalliesBefore(Database& db, Instant then);

} // namespace billhook::store
