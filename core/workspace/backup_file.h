#pragma once

#include "store/backups.h"
#include "workspace/workspace.h"

namespace billhook {

/// An SQLite file with all that the database holds at one moment, while others go on writing. It is checked
/// before it gets its name, and never takes the place of a file.
store::Backup writeBackup(store::Database& db, const QString& path);
/// What is in a database that is about to become the backup at `path`.
store::Backup describeBackup(store::Database& db, const QString& path);

/// An unused name in the workspace's own folder of backups.
QString ownBackupPath(const Workspace& workspace, const QString& name);

} // namespace billhook
