#pragma once

#include "store/database.h"

// The backups that were made of this workspace, so that a purge can name them.
namespace billhook::store {

struct Backup {
    QString path{};
    QString computer{};
    Instant at{};
    qint64 lastSeq = 0; ///< The last journal sequence number in the backup.
    qint64 lastPurge = 0;
};

void addBackup(Database& db, const Backup& backup);
/// The oldest first.
QList<Backup> backups(Database& db);

} // namespace billhook::store
