#pragma once

#include "app/cli/command_line.h"
#include "app/cli/terminal.h"
#include "queries/json_views.h"

namespace billhook::cli {

Command initCommand();
Command appsApplyCommand();
Command appsSetUpCommand();
Command appsShowCommand();
Command appsImportEnvCommand();
Command appsRotateSecretCommand();
Command tokenCommand();
Command serveCommand();
Command syncCommand();
Command sandboxCommand();
Command doctorCommand();
/// `doctor --exercise`
Exit runExercise(Invocation& call);
Command importCommand();
Command listCommand();
Command showCommand();
Command queueCommand();
Command replyCommand();
QList<Command> filterCommands();
QList<Command> saveCommands();
Command accessCommand();
Command priceCommand();
Command reconcileCommand();
Command rebuildCommand();

Command reportCommand();
Command reviewCommand();
Command exportCommand();
Command resendCommand();
Command fixtureCommand();
Command checkHandlerCommand();
QList<Command> forwardCommands();
QList<Command> scenarioCommands();
QList<Command> fixCommands();
QList<Command> usersCommands();
Command purgeCommand();
QList<Command> backupCommands();
QList<Command> keyCommands();
QList<Command> teamCommands();

/// The server that a command names, and any password that it is given on standard input.
store::Place serverOf(const Invocation& call, const QString& argument);
void keepPassword(const Workspace& workspace);

inline Option passwordOption()
{
    return {"--password-stdin",
            Text::tr("Read the database's password from standard input, for the keychain")};
}

inline Option columnOption()
{
    return {"--column FIELD=NAME", Text::tr("Map a column by hand, or to - for none"), Option::Repeatable};
}

QMap<QString, QString> columnsByHand(const Invocation& call);

inline Option eventsOption()
{
    return {"--events LIST", Text::tr("Only these types, such as invoice.paid,customer.subscription.*")};
}

inline Option liveOption()
{
    return {"--live", Text::tr("For live events alone, which needs a secret of the endpoint's own")};
}

inline Option atOption()
{
    return {"--at TIME", Text::tr("Judge by this clock, such as 2026-03-01T00:00:00Z; default now")};
}

/// Output that several commands share.
void printApp(const App& app);
void printAccess(const AccessReport& report);
void printEffect(const Effect& effect);
void printProblems(const QStringList& problems);
void printFindings(const QList<Finding>& findings);

} // namespace billhook::cli
