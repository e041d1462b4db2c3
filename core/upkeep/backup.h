#pragma once

#include "workspace/backup_file.h"

namespace billhook {

/// Writes a backup, and notes it in the audit log and for later purges.
store::Backup backUp(store::Database& db, const QString& path, Instant now);

/// The audit entry for something done to the whole workspace. Inside a transaction. `now` is the
/// computer's time, as everywhere in upkeep.
void logUpkeep(store::Database& db, const QString& action, const QString& phrase, const QString& headline,
               Instant now);

/// For work that needs the database to itself.
[[noreturn]] void refuseWhileOpen();

} // namespace billhook
