#include "app/cli/commands/commands.h"
#include "base/json.h"
#include "demo/demo.h"
#include "runtime/opening.h"
#include "runtime/threads/when_done.h"
#include "sync/engine.h"
#include "upkeep/team.h"

namespace billhook::cli {
namespace {

/// Takes up a demo that was left unfinished.
QString makeDemo(Invocation& call)
{
    if (call.has("--live"))
        throw UsageError(Text::tr("The demo is always in test mode, so --demo cannot go with --live."));
    if (call.has("--encrypt") || call.has("--database"))
        throw UsageError(
            Text::tr("The demo is plain and local, so --demo cannot go with --encrypt or --database."));
    const bool existed = Workspace::existsIn(call.folder());
    const Workspace demo = openDemo(call.folder(), systemTime());
    if (existed && call.has("--reset"))
        resetDemo(demo, systemTime());
    fillDemo(call.workspace(), call.database(), systemTime, progressBar(Text::tr("Making history")));
    call.refreshSummaries();
    return Text::tr("The demo is ready in %1.").arg(demo.folder());
}

QString joinTeam(const Invocation& call, const Workspace& planned)
{
    if (call.has("--live") && planned.mode() != Mode::Live)
        throw Error(Text::tr(
            "That database holds a test mode workspace. Leave out --live, or choose another schema."));
    if (call.has(planned.isEncrypted() ? "--no-encrypt" : "--encrypt"))
        throw Error(planned.isEncrypted()
                        ? Text::tr("That database holds a workspace that is encrypted.")
                        : Text::tr("That database holds a workspace that is not encrypted."));
    keepPassword(planned);
    const Workspace joined = awaited(unlocked(join(planned)));
    if (joined.isEncrypted() && joined.keys().dataKey.isEmpty())
        printNotice(
            Text::tr("It is encrypted. Get its key from a teammate, and run `billhook-cli key import`."));
    return Text::tr("Joined the team's %1 mode workspace, from %2.")
        .arg(nameOf(joined.mode()), joined.folder());
}

QString makeWorkspace(const Invocation& call)
{
    if (call.has("--reset"))
        throw UsageError(Text::tr("Only the demo can be reset, so --reset needs --demo."));
    if (call.has("--encrypt") && call.has("--no-encrypt"))
        throw UsageError(Text::tr("Choose --encrypt or --no-encrypt."));
    if (call.has("--password-stdin") && !call.has("--database"))
        throw UsageError(Text::tr("--password-stdin goes with --database."));
    const store::Place place = call.has("--database") ? serverOf(call, "--database") : store::Place();
    if (const auto team = place.isServer() ? planToJoin(call.folder(), place) : std::nullopt)
        return joinTeam(call, *team);

    const NewWorkspace details{.isEncrypted =
                                   call.has("--encrypt") || (call.has("--live") && !call.has("--no-encrypt")),
                               .server = place.server};
    const Workspace planned =
        Workspace::plan(call.folder(), call.has("--live") ? Mode::Live : Mode::Test, details)
            .with({.password = place.password});
    keepPassword(planned);
    const Workspace workspace = awaited(createWorkspace(planned));
    if (!workspace.keys().dataKey.isEmpty())
        printNotice(
            Text::tr("It is encrypted, and its key is in the system keychain. Without that key, nothing can "
                     "open it or its backups. Keep a copy: `billhook-cli key export`."));
    return Text::tr("Made a %1 mode workspace in %2.").arg(nameOf(workspace.mode()), workspace.folder());
}

Exit runInit(Invocation& call)
{
    const QString done = call.has("--demo") ? makeDemo(call) : makeWorkspace(call);
    const Workspace& workspace = call.workspace();
    if (call.wantsJson())
        printJson(QJsonObject{{"workspace", workspace.folder()},
                              {"mode", nameOf(workspace.mode())},
                              {"demo", workspace.isDemo()},
                              {"encrypted", workspace.isEncrypted()},
                              {"database", orNull(workspace.server().toString())}});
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
             {"--encrypt", Text::tr("Encrypt personal data; the default with --live")},
             {"--no-encrypt", Text::tr("With --live: do not")},
             {"--database URL", Text::tr("Keep the data on PostgreSQL, or join the team that does")},
             passwordOption(),
             {"--demo", Text::tr("With five apps, 2,000 customers and an offline Stripe of its own")},
             {"--reset", Text::tr("With --demo: discard the demo that is there, and begin again")}},
            runInit};
}

} // namespace billhook::cli
