#include "mirror/rebuild.h"
#include "app/cli/commands/commands.h"

namespace billhook::cli {
namespace {

Exit runRebuild(Invocation& call)
{
    const RebuildReport report = rebuild(call.database(), call.now(), progressBar(Text::tr("Rebuilding")));
    std::ranges::for_each(report.problems, printNotice);
    if (call.wantsJson()) {
        printJson(QJsonObject{{"entries", report.entries},
                              {"objects", report.objects},
                              {"problems", QJsonArray::fromStringList(report.problems)}});
    } else {
        printLine(Text::tr("Rebuilt the mirror. Journal entries: %1. Objects: %2.")
                      .arg(QLocale().toString(report.entries), QLocale().toString(report.objects)));
    }
    return report.problems.isEmpty() ? Exit::Done : Exit::FindingsRemain;
}

} // namespace

Command rebuildCommand()
{
    return {"rebuild", Text::tr("Work out the mirror and all access again from the journal"), {}, runRebuild};
}

} // namespace billhook::cli
