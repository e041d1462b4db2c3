#include "store/backups.h"

namespace billhook::store {

void addBackup(Database& db, const Backup& backup)
{
    db.run("INSERT INTO backups VALUES (?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
           {backup.path, backup.computer, backup.at, backup.lastSeq, backup.lastPurge});
}

QList<Backup> backups(Database& db)
{
    return db.all(
        "SELECT path, computer, at, last_seq, last_purge FROM backups ORDER BY at, path", {}, [](Row& row) {
            return Backup{row.text(), row.text(), fromUnix(row.integer()), row.integer(), row.integer()};
        });
}

} // namespace billhook::store
