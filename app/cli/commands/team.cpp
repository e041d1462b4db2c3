#include "upkeep/team.h"

#include "app/cli/commands/commands.h"
#include "runtime/threads/when_done.h"
#include "sync/engine.h"

namespace billhook::cli {
namespace {

Exit runMove(Invocation& call)
{
    const store::Place place = serverOf(call, "URL");
    const Workspace& local = call.workspace();
    const Workspace team =
        local.on(place.server).with({local.keys().dataKey, place.password, local.keys().problem});
    if (!local.isTeam())
        keepPassword(team);
    const QString kept = moveToServer(local, team, systemTime());
    if (call.wantsJson())
        printJson(QJsonObject{{"database", place.server.toString()}, {"kept", kept}});
    else
        printLine(Text::tr("The workspace is now on PostgreSQL. Its old database is kept as %1.").arg(kept));
    return Exit::Done;
}

Exit runPassword(Invocation& call)
{
    if (!call.workspace().isTeam())
        throw Error(Text::tr("This workspace is not on PostgreSQL, so it has no password."));
    store::Place place{.server = call.workspace().server(), .password = firstLineOfInput()};
    if (place.password.isEmpty())
        throw UsageError(Text::tr("Give the password on standard input."));
    store::openPostgres(place); // one that the server refuses is not kept
    keepPassword(call.workspace().with({.password = place.password}));
    call.wantsJson() ? printJson(QJsonObject{{"stored", true}})
                     : printLine(Text::tr("The password is in the system keychain."));
    return Exit::Done;
}

} // namespace

store::Place serverOf(const Invocation& call, const QString& argument)
{
    return {.server = store::teamAddress(call.text(argument)),
            .password = call.has("--password-stdin") ? firstLineOfInput() : QString()};
}

void keepPassword(const Workspace& workspace)
{
    if (!workspace.keys().password.isEmpty())
        awaited(storeSecret(workspace, databasePassword(workspace.server()), workspace.keys().password));
}

QList<Command> teamCommands()
{
    return {Command{"move",
                    Text::tr("Move this workspace from SQLite to PostgreSQL"),
                    {Option{"URL", Text::tr("postgresql://user@host:5432/database"), Option::Required},
                     passwordOption()},
                    runMove},
            Command{"password",
                    Text::tr("Put a new PostgreSQL password, from standard input, in the keychain"),
                    {},
                    runPassword}};
}

} // namespace billhook::cli
