#include "app/cli/commands/commands.h"
#include "services/comparison.h"
#include "services/engine.h"

namespace billhook::cli {
namespace {

Reconciliation reconciliationFor(Invocation& call)
{
    if (call.has("--offline")) {
        call.refreshStandings();
        return call.read(reconcileOffline);
    }
    store::Database& db = call.database();
    const Secret key = call.secret(stripeKey);
    if (key.value.isEmpty())
        throw Error(
            Text::tr(
                "This workspace has no Stripe key. Set %1, or add --offline to check the mirror on its own.")
                .arg(stripeKey.variable));
    Connection connection(call.workspace(), key, systemTime);
    Fetcher stripe(db, connection, progressBar(Text::tr("Comparing with Stripe")));
    return reconcileWithStripe(stripe);
}

Exit runReconcile(Invocation& call)
{
    const Reconciliation result = reconciliationFor(call);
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
