#include "app/cli/command_context.h"
#include "app/cli/commands/commands.h"
#include "app/cli/terminal.h"
#include "billing/words/finding_words.h"
#include "fixes/reconcile/reconciler.h"
#include "queries/json_views.h"

namespace billhook::cli {
namespace {

Reconciliation reconciliationFor(Invocation& call)
{
    ReconcileOptions options{.asksStripe = !call.has("--offline"), .fixes = call.has("--fix")};
    if (call.has("--app") != call.has("--users") || (call.has("--column") && !call.has("--users")))
        throw UsageError(Text::tr("--app, --users and any --column go together."));
    if (call.has("--users"))
        options.file = UsersTable{call.text("--app"), call.text("--users"), {}, byField(columnsByHand(call))};

    CommandContext command(
        call, options.asksStripe ? CommandContext::Stripe::IfThereIsAKey : CommandContext::Stripe::Never,
        Text::tr("Comparing"));
    if (options.asksStripe && !command.context().hasKey())
        throw Error(
            Text::tr(
                "This workspace has no Stripe key. Set %1, or add --offline to check the mirror on its own.")
                .arg(stripeKey.variable));
    return reconcile(command.context(), options);
}

Exit runReconcile(Invocation& call)
{
    const Reconciliation result = reconciliationFor(call);
    printProblems(result.problems);
    if (call.has("--fix"))
        printNotice(Text::tr("Fixed %Ln finding(s).", nullptr, static_cast<int>(result.fixed)));
    if (call.wantsJson())
        printJson(toJson(result));
    else if (result.findings.isEmpty())
        printLine(result.isComplete() ? Text::tr("No findings.")
                                      : Text::tr("No findings in what could be checked."));
    else
        printFindings(result.findings);
    return result.findings.isEmpty() && result.isComplete() ? Exit::Done : Exit::FindingsRemain;
}

} // namespace

void printProblems(const QStringList& problems)
{
    for (const QString& problem : problems)
        printNotice(Text::tr("Not checked: %1").arg(problem));
}

void printFindings(const QList<Finding>& findings)
{
    QList<QStringList> table{
        {Text::tr("Id"), Text::tr("Finding"), Text::tr("App"), Text::tr("User"), Text::tr("Summary")}};
    for (const Finding& finding : findings)
        table << QStringList{findingId(finding), nameOf(finding.kind), finding.appId, finding.userId,
                             summaryOf(finding)};
    printTable(table);
}

Command reconcileCommand()
{
    return {
        "reconcile",
        Text::tr("Compare Stripe, the mirror and the apps' tables; exits with 3 if findings remain"),
        {{"--offline", Text::tr("Ask Stripe nothing")},
         {"--app ID", Text::tr("The app that --users belongs to")},
         {"--users FILE", Text::tr("A CSV export of its users, checked in the place of its linked table")},
         columnOption(),
         {"--fix", Text::tr("Apply the fixes that change the mirror alone")}},
        runReconcile};
}

} // namespace billhook::cli
