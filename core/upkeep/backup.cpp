#include "upkeep/backup.h"

#include "fixes/carry_out.h"
#include "sync/engine.h"

namespace billhook {

store::Backup backUp(store::Database& db, const QString& path, Instant now)
{
    // A copy that is not noted would be one that no purge names.
    if (db.isReadOnly())
        throw store::ReadOnly();
    store::Backup backup = writeBackup(db, path);
    db.write([&] {
        store::addBackup(db, backup);
        logUpkeep(db, "backup", Text::tr("made a backup"), Text::tr("Back up to %1").arg(backup.path), now);
    });
    return backup;
}

void logUpkeep(store::Database& db, const QString& action, const QString& phrase, const QString& headline,
               Instant now)
{
    logDone(db, {.at = billingTime(db, now),
                 .request = FixRequest{action, "workspace"},
                 .phrase = phrase,
                 .effect = Effect{headline}});
}

void refuseWhileOpen()
{
    throw Error(Text::tr("Another program has this workspace open. Stop its servers and consoles first."));
}

} // namespace billhook
