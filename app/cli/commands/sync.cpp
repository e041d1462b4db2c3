#include "sync/sync.h"

#include "app/cli/command_context.h"
#include "app/cli/commands/commands.h"
#include "base/json.h"

namespace billhook::cli {
namespace {

// Ctrl+C needs no handler: each page is stored with the place that it reached.
Exit runSync(Invocation& call)
{
    store::Database& db = call.database();
    CommandContext command(call, CommandContext::Stripe::IfThereIsAKey, {});
    const SyncReport report =
        sync(db, *command.connection(), call.has("--full") ? SyncScope::Everything : SyncScope::Changes,
             progressBar(Text::tr("Reading from Stripe")));
    call.refreshSummaries();
    command.tidyUp();

    std::ranges::for_each(report.problems, printNotice);
    if (call.wantsJson()) {
        printJson(QJsonObject{{"full", report.wasFull},
                              {"objects", report.objects},
                              {"events", report.events},
                              {"up_to", orNull(report.upTo)},
                              {"problems", QJsonArray::fromStringList(report.problems)}});
    } else {
        printLine(report.summary());
    }
    return report.problems.isEmpty() ? Exit::Done : Exit::FindingsRemain;
}

} // namespace

Command syncCommand()
{
    return {"sync",
            Text::tr("Read from Stripe: everything the first time, then what changed"),
            {{"--full", Text::tr("Read everything again")}},
            runSync};
}

} // namespace billhook::cli
