#include "app/cli/command_line.h"
#include "app/cli/commands/commands.h"
#include "services/language.h"

#include <QCoreApplication>

int main(int argc, char** argv)
{
    using namespace billhook::cli;
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationName("billhook-cli");
    QCoreApplication::setApplicationVersion(BILLHOOK_VERSION);
    billhook::installTranslations();

    const QList<Command> commands{initCommand(),   appsApplyCommand(), appsShowCommand(), serveCommand(),
                                  importCommand(), listCommand(),      showCommand(),     accessCommand(),
                                  priceCommand(),  reconcileCommand(), rebuildCommand()};
    return static_cast<int>(runCommandLine(commands, argc, argv));
}
