#include "app/cli/commands/commands.h"
#include "services/demo.h"
#include "services/engine.h"

namespace billhook::cli {
namespace {

/// Takes up a demo that was left unfinished.
QString makeDemo(Invocation& call)
{
    if (call.has("--live"))
        throw UsageError(Text::tr("The demo is always in test mode, so --demo cannot go with --live."));
    const bool existed = Workspace::existsIn(call.folder());
    const Workspace demo = openDemo(call.folder(), systemTime());
    if (existed && call.has("--reset"))
        resetDemo(demo, systemTime());
    fillDemo(call.workspace(), call.database(), systemTime, progressBar(Text::tr("Making history")));
    call.refreshStandings();
    return Text::tr("The demo is ready in %1.").arg(demo.folder());
}

QString makeWorkspace(const Invocation& call)
{
    if (call.has("--reset"))
        throw UsageError(Text::tr("Only the demo can be reset, so --reset needs --demo."));
    const Workspace workspace =
        Workspace::create(call.folder(), call.has("--live") ? Mode::Live : Mode::Test);
    return Text::tr("Made a %1 mode workspace in %2.").arg(nameOf(workspace.mode()), workspace.folder());
}

Exit runInit(Invocation& call)
{
    const QString done = call.has("--demo") ? makeDemo(call) : makeWorkspace(call);
    const Workspace& workspace = call.workspace();
    if (call.wantsJson())
        printJson(QJsonObject{{"workspace", workspace.folder()},
                              {"mode", nameOf(workspace.mode())},
                              {"demo", workspace.isDemo()}});
    else
        printLine(done);
    return Exit::Done;
}

} // namespace

Command initCommand()
{
    return {"init",
            Text::tr("Make a workspace"),
            {{"--live", Text::tr("For live mode data instead of test mode")},
             {"--demo", Text::tr("With five apps, 2,000 customers and an offline Stripe of its own")},
             {"--reset", Text::tr("With --demo: discard the demo that is there, and begin again")}},
            runInit};
}

} // namespace billhook::cli
