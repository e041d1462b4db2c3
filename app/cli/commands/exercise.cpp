#include "exercise/exercise.h"

#include "app/cli/commands/commands.h"
#include "app/cli/interrupt.h"
#include "demo/demo.h"
#include "sync/engine.h"

namespace billhook::cli {
namespace {

exercise::Report exercised(Invocation& call)
{
    const Secret key = call.secret(stripeKey);
    store::Database& db = call.database();
    const Progress progress =
        stoppableBar(Text::tr("Running every fix"),
                     Text::tr("Stopping, and cleaning up. Press Ctrl+C again to leave that undone."));
    return exercise::runExercise(call.workspace(), demoAccountOf(call.workspace()), db, key, systemTime,
                                 progress);
}

void printList(const QString& heading, const QStringList& lines)
{
    if (lines.isEmpty())
        return;
    printLine();
    printLine(heading);
    for (const QString& line : lines)
        printLine("  " + line);
}

QString conclusionOf(const exercise::Report& report)
{
    const auto count = [&](exercise::Grade grade) {
        return QString::number(std::ranges::count(report.steps, grade, &exercise::Step::grade));
    };
    using enum exercise::Grade;
    return Text::tr("On %1: %2 as previewed, %3 different, %4 failed, %5 not run.")
               .arg(report.account.text(), count(Ok), count(Mismatch), count(Failed), count(NotRun))
           + (report.leftBehind.isEmpty() ? ' '
                                                + Text::tr("All that it made is deleted or archived. Stripe "
                                                           "keeps its events and payments, which a "
                                                           "sync or a webhook still brings in.")
                                          : QString());
}

void printReport(const exercise::Report& report)
{
    QList<QStringList> table{
        {Text::tr("Fix", "a noun"), Text::tr("Story"), Text::tr("Result"), Text::tr("Detail")}};
    QStringList problems;
    for (const exercise::Step& step : report.steps) {
        const QString name = step.request.action.isEmpty() ? "setup" : step.request.action;
        table << QStringList{name, step.story, nameOf(step.grade), step.summary};
        if (step.grade == exercise::Grade::Mismatch || step.grade == exercise::Grade::Failed)
            problems << name + ": " + step.message();
    }
    printTable(table);
    if (const QStringList sent = report.fixesRun(true); !sent.isEmpty())
        printList(Text::tr("Sent to Stripe, and compared with what it did:"), {sent.join(", ")});
    if (const QStringList local = report.fixesRun(false); !local.isEmpty())
        printList(Text::tr("These change nothing at Stripe, and were checked in a temporary workspace:"),
                  {local.join(", ")});
    printList(Text::tr("Not proven:"), report.notProven());
    printList(Text::tr("Not as it should be:"), problems);
    printList(Text::tr("Left behind, to be removed in Stripe's Dashboard:"), report.leftBehind);
    printLine();
    printLine(conclusionOf(report));
}

} // namespace

Exit runExercise(Invocation& call)
{
    if (call.has("--read-only"))
        throw UsageError(Text::tr("%1 cannot be read-only.").arg("--exercise"));
    const exercise::Report report = exercised(call);
    call.wantsJson() ? printJson(toJson(report)) : printReport(report);
    if (report.wasStopped)
        return Exit::Failed;
    return report.isOk() ? Exit::Done : Exit::FindingsRemain;
}

} // namespace billhook::cli
