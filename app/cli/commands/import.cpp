#include "app/cli/commands/commands.h"
#include "sync/engine.h"

namespace billhook::cli {
namespace {

Exit runImport(Invocation& call)
{
    const ImportReport report =
        importFiles(call.database(), call.texts("FILE"), systemTime, progressBar(Text::tr("Importing")));
    call.refreshSummaries();
    std::ranges::for_each(report.problemLines(), printNotice);
    if (call.wantsJson())
        printJson(toJson(report));
    else
        printLine(report.summary());
    if (report.unreadable > 0)
        return Exit::Failed;
    return report.failed > 0 ? Exit::FindingsRemain : Exit::Done;
}

} // namespace

Command importCommand()
{
    return {"import",
            Text::tr("Read Stripe events or objects from files"),
            {{"FILE",
              Text::tr("JSON, JSON Lines, or the Dashboard's CSV export of customers or subscriptions; a "
                       "folder of such files; or - for standard input"),
              Option::OneOrMore}},
            runImport};
}

} // namespace billhook::cli
