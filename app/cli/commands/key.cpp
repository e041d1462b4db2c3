#include "app/cli/commands/commands.h"
#include "runtime/opening.h"
#include "runtime/threads/when_done.h"

namespace billhook::cli {
namespace {

Exit runKeyExport(Invocation& call)
{
    const QString key = awaited(exportDataKey(call.workspace()));
    call.wantsJson() ? printJson(QJsonObject{{"key", key}}) : printLine(key);
    printNotice(Text::tr("Keep it in a password manager, away from the backups that it opens."));
    return Exit::Done;
}

Exit runKeyImport(Invocation& call)
{
    awaited(importDataKey(call.workspace(), firstLineOfInput()));
    call.wantsJson()
        ? printJson(QJsonObject{{"stored", true}})
        : printLine(Text::tr("The key opens this workspace, and is now in the system keychain."));
    return Exit::Done;
}

} // namespace

QList<Command> keyCommands()
{
    return {Command{"key", Text::tr("The key of an encrypted workspace")},
            Command{"key export", Text::tr("Print it, for recovery or for a teammate"), {}, runKeyExport},
            Command{"key import", Text::tr("Put it in the keychain, from standard input"), {}, runKeyImport}};
}

} // namespace billhook::cli
