#include "upkeep/backup.h"

#include "app/cli/commands/commands.h"
#include "base/json.h"
#include "runtime/opening.h"
#include "runtime/threads/when_done.h"
#include "sync/engine.h"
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
    Workspace workspace =
        Workspace::existsIn(call.folder()) ? call.workspace() : awaited(unlocked(restore.plan()));
    const bool isGivenKey = call.has("--key-stdin") && workspace.isEncrypted();
    if (isGivenKey)
        workspace = workspace.with({firstLineOfInput().trimmed(), workspace.keys().password});
    if (restore.isEncrypted() && workspace.isEncrypted() && workspace.keys().dataKey.isEmpty())
        throw Error(
            Text::tr("The backup is encrypted, and its key is not on this computer. Add --key-stdin and give "
                     "the recovery key, or set the variable %1.")
                .arg(dataKey.variable));
    const Restored restored = restore.into(workspace, systemTime(),
                                           call.has("--from-other-workspace") ? Restore::Allowed::AnyWorkspace
                                                                              : Restore::Allowed::OwnBackup);
    if (isGivenKey)
        awaited(importDataKey(workspace, workspace.keys().dataKey));
    if (call.wantsJson())
        printJson(QJsonObject{{"workspace", workspace.folder()},
                              {"replaced", orNull(restored.replaced)},
                              {"purged_again", QJsonArray::fromStringList(restored.purgedAgain)}});
    else
        printLine(Text::tr("Restored into %1. Run `sync` to read what has happened since.")
                      .arg(workspace.folder()));
    if (!restored.replaced.isEmpty())
        printNotice(Text::tr("The database that was there is kept as %1.").arg(restored.replaced));
    if (!restored.purgedAgain.isEmpty())
        printNotice(Text::tr("Purged again: %1.").arg(restored.purgedAgain.join(", ")));
    if (!restored.knowsOfPurges)
        printNotice(Text::tr("If anyone was purged after this backup was made, purge them again."));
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
                    {Option{"FILE", Text::tr("The backup"), Option::Required},
                     Option{"--key-stdin",
                            Text::tr("Read the recovery key from standard input, for the keychain")},
                     Option{"--from-other-workspace", Text::tr("Take a backup that another workspace made")}},
                    runRestore}};
}

} // namespace billhook::cli
