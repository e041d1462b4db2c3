#include "app/cli/commands/commands.h"

namespace billhook::cli {
namespace {

Exit runInit(Invocation& call)
{
    const Workspace workspace =
        Workspace::create(call.folder(), call.has("--live") ? Mode::Live : Mode::Test);
    if (call.wantsJson())
        printJson(QJsonObject{{"workspace", workspace.folder()}, {"mode", nameOf(workspace.mode())}});
    else
        printLine(
            Text::tr("Made a %1 mode workspace in %2.").arg(nameOf(workspace.mode()), workspace.folder()));
    return Exit::Done;
}

} // namespace

Command initCommand()
{
    return {"init",
            Text::tr("Make a workspace"),
            {{"--live", Text::tr("For live mode data instead of test mode")}},
            runInit};
}

} // namespace billhook::cli
