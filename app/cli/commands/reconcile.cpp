#include "app/cli/commands/commands.h"

namespace billhook::cli {
namespace {

Exit runReconcile(Invocation& call)
{
    if (!call.has("--offline"))
        throw Error(Text::tr("Only the mirror itself can be checked, so add --offline. `sync --full` reads "
                             "all of Stripe anew."));
    call.refreshStandings();
    const Reconciliation result = call.read(reconcileOffline);
    for (const QString& problem : result.problems)
        printNotice(Text::tr("Could not check %1").arg(problem));
    if (call.wantsJson())
        printJson(toJson(result));
    else if (result.findings.isEmpty())
        printLine(Text::tr("No findings."));
    else
        printFindings(result.findings);
    return result.findings.isEmpty() && result.isComplete() ? Exit::Done : Exit::FindingsRemain;
}

} // namespace

void printFindings(const QList<Finding>& findings)
{
    QList<QStringList> table{{Text::tr("Finding"), Text::tr("App"), Text::tr("User"), Text::tr("Summary")}};
    for (const Finding& finding : findings)
        table << QStringList{nameOf(finding.kind), finding.appId, finding.userId, summaryOf(finding)};
    printTable(table);
}

Command reconcileCommand()
{
    return {"reconcile",
            Text::tr("List what needs a person's eye; exits with 3 if anything does"),
            {{"--offline", Text::tr("Ask Stripe nothing")}},
            runReconcile};
}

} // namespace billhook::cli
