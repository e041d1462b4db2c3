#include "app/cli/command_line.h"
#include "app/cli/commands/commands.h"
#include "services/language.h"
#include "services/process.h"

#include <QCoreApplication>

int main(int argc, char** argv)
{
    using namespace billhook::cli;
    billhook::prepareProcess();
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationName("billhook-cli");
    QCoreApplication::setApplicationVersion(BILLHOOK_VERSION);
    billhook::installTranslations();

    QList<Command> commands{
        initCommand(),
        {"apps", billhook::Text::tr("Store and print the apps, their plans and their secrets")},
        appsApplyCommand(),
        appsShowCommand(),
        appsImportEnvCommand(),
        appsRotateSecretCommand(),
        tokenCommand(),
        serveCommand(),
        importCommand(),
        syncCommand(),
        listCommand(),
        showCommand(),
        accessCommand(),
        priceCommand(),
        reconcileCommand(),
        reportCommand(),
        reviewCommand(),
        exportCommand(),
        sandboxCommand(),
        rebuildCommand(),
        doctorCommand()};
    commands << fixCommands() << usersCommands() << forwardCommands() << resendCommand() << fixtureCommand()
             << scenarioCommands() << checkHandlerCommand() << backupCommands() << purgeCommand()
             << keyCommands() << teamCommands();
    try {
        return static_cast<int>(runCommandLine(commands, argc, argv));
    } catch (const std::exception& error) {
        printNotice(QString::fromUtf8(error.what()));
        return static_cast<int>(Exit::Failed);
    }
}
