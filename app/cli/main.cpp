#include "app/cli/command_line.h"
#include "app/cli/commands/commands.h"
#include "app/cli/completion.h"
#include "app/cli/man_page.h"
#include "runtime/language.h"
#include "runtime/process.h"

#include <QCoreApplication>

namespace {

using namespace billhook::cli;

/// For the man page and the shells. People do not type these, so `--help` does not list them.
std::optional<QStringList> descriptionOf(const QList<Command>& commands, const QStringList& arguments)
{
    if (arguments == QStringList{"--as-roff"})
        return commandsAsRoff(commands);
    if (arguments.size() >= 2 && arguments.first() == u"--complete")
        return completionsAfter(commands, arguments.mid(1, arguments.size() - 2), arguments.last());
    return std::nullopt;
}

} // namespace

int main(int argc, char** argv)
{
    billhook::prepareProcess();
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationName("billhook-cli");
    QCoreApplication::setApplicationVersion(BILLHOOK_VERSION);
    billhook::useLanguage(billhook::Language::System);

    QList<Command> commands{
        initCommand(),
        {"apps", billhook::Text::tr("Store and print the apps, their plans and their secrets")},
        appsSetUpCommand(),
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
        queueCommand(),
        replyCommand(),
        accessCommand(),
        priceCommand(),
        reconcileCommand(),
        reportCommand(),
        reviewCommand(),
        exportCommand(),
        sandboxCommand(),
        rebuildCommand(),
        doctorCommand()};
    commands << filterCommands() << saveCommands() << fixCommands() << usersCommands() << forwardCommands()
             << resendCommand() << fixtureCommand() << scenarioCommands() << checkHandlerCommand()
             << backupCommands() << purgeCommand() << keyCommands() << teamCommands();
    try {
        if (const auto lines = descriptionOf(commands, QCoreApplication::arguments().mid(1))) {
            std::ranges::for_each(*lines, printLine);
            return 0;
        }
        return static_cast<int>(runCommandLine(commands, argc, argv));
    } catch (const std::exception& error) {
        printNotice(QString::fromUtf8(error.what()));
        return static_cast<int>(Exit::Failed);
    }
}
