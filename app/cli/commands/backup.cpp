#include "upkeep/backup.h"

#include "app/cli/commands/commands.h"
#include "billing/json.h"
#include "services/engine.h"
#include "services/opening.h"
#include "services/when_done.h"
#include "upkeep/restore.h"

#include <QJsonArray>

namespace billhook::cli {
namespace {

Exit runBackup(Invocation& call)
{
    const store::Backup backup = backUp(call.database(), call.text("FILE"), systemTime());
    const bool isEncrypted = call.workspace().isEncrypted();
    if (call.wantsJson())
        printJson(QJsonObject{{"backup", backup.path}, {"encrypted", isEncrypted}});
    else
        printLine((isEncrypted ? Text::tr("Backed up to %1. Restoring it needs the workspace's key.")
                               : Text::tr("Backed up to %1."))
                      .arg(backup.path));
    return Exit::Done;
}

Exit runRestore(Invocation& call)
{
    Restore restore(call.text("FILE"), call.folder());
    const Restored restored = restore.into(
        Workspace::existsIn(call.folder()) ? call.workspace() : awaited(unlocked(restore.plan())),
        systemTime());
    if (call.wantsJson())
        printJson(QJsonObject{{"workspace", call.workspace().folder()},
                              {"replaced", orNull(restored.replaced)},
                              {"purged_again", QJsonArray::fromStringList(restored.purgedAgain)}});
    else
        printLine(Text::tr("Restored into %1. Run `sync` to read what has happened since.")
                      .arg(call.workspace().folder()));
    if (!restored.replaced.isEmpty())
        printNotice(Text::tr("The database that was there is kept as %1.").arg(restored.replaced));
    if (!restored.purgedAgain.isEmpty())
        printNotice(Text::tr("Purged again: %1.").arg(restored.purgedAgain.join(", ")));
    if (!restored.couldReadReplaced)
        printNotice(
            Text::tr("It could not be read, so purge again anyone who was purged after this backup."));
    return Exit::Done;
}

} // namespace

QList<Command> backupCommands()
{
    return {Command{"backup",
                    Text::tr("Copy the whole database to a new file, even while it is in use"),
                    {Option{"FILE", Text::tr("Where to write it"), Option::Required}},
                    runBackup},
            Command{"restore",
                    Text::tr("Put a backup in the database's place, or into an empty folder"),
                    {Option{"FILE", Text::tr("The backup"), Option::Required}},
                    runRestore}};
}

} // namespace billhook::cli
