#pragma once

#include "store/database.h"

// Shared counters, for PostgreSQL only. A workspace on one computer counts in memory.
namespace billhook::store {

/// Reads a small counter that all of a team's servers share, and locks it until the transaction ends.
QJsonObject holdTally(Database& db, const QString& name);
void putTally(Database& db, const QString& name, const QJsonObject& tally, Instant now);
void dropTalliesBefore(Database& db, Instant then);

} // namespace billhook::store
