#pragma once

#include "workspace/backup_file.h"

namespace billhook {

/// Writes a backup, and notes it in the audit log and for later purges.
store::Backup backUp(store::Database& db, const QString& path, Instant now);

/// Writes the audit entry for an action on the whole workspace. Call it inside a transaction. `now` is the
/// computer's time, as everywhere in upkeep.
void logUpkeep(store::Database& db, const QString& action, const QString& phrase, const QString& headline,
               Instant now);

/// Throws the Error for work that needs exclusive use of a database that another program has open.
[[noreturn]] void refuseWhileOpen();

} // namespace billhook
