#pragma once

#include "store/backups.h"
#include "workspace/workspace.h"

namespace billhook {

/// Writes a snapshot of the database to an SQLite file, while others go on writing. The file is checked
/// before it gets its final name, and never overwrites an existing file.
store::Backup writeBackup(store::Database& db, const QString& path);
/// Describes a database that is about to become the backup at `path`.
store::Backup describeBackup(store::Database& db, const QString& path);

/// Removes what a backup or a restore left in the workspace's folder when it was killed.
void removeUnfinishedCopies(const Workspace& workspace);

/// An unused name in the workspace's own folder of backups.
QString ownBackupPath(const Workspace& workspace, const QString& name);

} // namespace billhook
