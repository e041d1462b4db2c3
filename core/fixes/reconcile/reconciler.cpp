#include "fixes/reconcile/reconciler.h"

#include "billing/words/words.h"
#include "fixes/actions/remedies.h"
#include "fixes/carry_out.h"
#include "fixes/reconcile/table_check.h"
#include "fixes/unknown_outcomes.h"
#include "mirror/customer_summaries.h"
#include "store/app_rows.h"
#include "store/customer_summaries.h"
#include "store/findings.h"
#include "store/settings.h"

#include <QSet>

namespace billhook {
namespace {

QString routineReason()
{
    return "reconcile --fix";
}

void catchUpSummaries(JobContext& context)
{
    refreshSummaries(context.db(), context.now(), [&](qint64, qint64) { return context.proceeds(); });
}

/// What was just read is stored as it is: the order of versions keeps it from undoing anything newer.
void takeMissed(JobContext& context, const QList<Missed>& missed)
{
    const Fix& fix = fixNamed("reread");
    const auto take = [&](const Missed& one) {
        const Finding& finding = one.finding;
        Effect effect{Text::tr("Refresh the %1 %2 from Stripe")
                          .arg(inSentence(kindText(finding.objectKind.value())), finding.objects.first())};
        for (const Difference& difference : finding.differences)
            effect.changes << Change{difference.what, difference.ours, difference.theirs};
        logDone(context.db(), {.at = context.now(),
                               .request = remedyFor(finding),
                               .customerId = finding.customerId,
                               .appId = finding.appId,
                               .userId = finding.userId,
                               .reason = routineReason(),
                               .phrase = fix.phrase,
                               .effect = effect});
        context.stripe().store(one.page);
    };
    context.db().writeInTurns(missed.size(), [&](qsizetype i) { take(missed[i]); });
}

void applyRoutineFixes(JobContext& context, bool asksStripe, Reconciliation& result)
{
    QList<FixRequest> requests;
    for (const Finding& finding : store::openFindings(context.db(), context.now())) {
        const FixRequest remedy = remedyFor(finding);
        if (isRoutine(finding.kind) && (asksStripe || finding.kind == FindingKind::FailedEvent)
            && !requests.contains(remedy))
            requests << remedy;
    }
    try {
        result.fixed += std::ranges::count_if(
            carryOut(context, previewFixes(context, requests, noProgress), {routineReason()}),
            &FixOutcome::isDone);
    } catch (const stripe::RequestError& error) {
        result.problems << error.message();
    }
}

QList<Missed> checkStripe(JobContext& context, bool fixes, Reconciliation& result)
{
    store::Database& db = context.db();
    context.stripe().verifyAccount();
    resolveUnknownOutcomes(context);
    catchUpSummaries(context);
    Comparison comparison = compareWithStripe(context.stripe());
    result.problems << comparison.problems;
    db.write([&] { store::putDisagreements(db, comparison.disagreements, comparison.problems.isEmpty()); });
    if (!fixes)
        return comparison.missed;

    QSet<QString> open;
    for (const Finding& finding : store::openFindings(db, context.now()))
        open << findingId(finding);
    // Skip findings that are not open: they were dismissed, or a webhook has since resolved them.
    comparison.missed.removeIf([&](const Missed& one) { return !open.contains(findingId(one.finding)); });
    takeMissed(context, comparison.missed);
    result.fixed += comparison.missed.size();
    return {};
}

void checkLinkedTables(JobContext& context, const QString& exceptAppId, const QList<Missed>& missed,
                       Reconciliation& result)
{
    for (const UsersTable& table : store::usersTables(context.db())) {
        const auto problem = store::problemWith([&] {
            if (table.appId != exceptAppId && findApp(store::loadApps(context.db()), table.appId))
                result.problems << checkTable(context, table, missed, true).problems;
        });
        if (problem)
            result.problems << Text::tr("the users table of %1: %2").arg(table.appId, *problem);
    }
}

} // namespace

Reconciliation reconcile(JobContext& context, const ReconcileOptions& options)
{
    store::Database& db = context.db();
    if (db.isReadOnly())
        throw store::ReadOnly();
    if (options.file)
        requireApp(store::loadApps(db), options.file->appId);
    Reconciliation result;
    const QList<Missed> missed =
        options.asksStripe ? checkStripe(context, options.fixes, result) : QList<Missed>();
    catchUpSummaries(context);
    if (options.fixes)
        applyRoutineFixes(context, options.asksStripe && result.isComplete(), result);

    const QString fileAppId = options.file ? options.file->appId : QString();
    checkLinkedTables(context, fileAppId, missed, result);
    const Reconciliation ofFile =
        options.file ? checkTable(context, *options.file, missed, false) : Reconciliation();
    catchUpSummaries(context);
    if (!context.proceeds())
        throw stripe::Cancelled();

    QStringList outlived;
    db.read([&] {
        result.findings = store::everyFinding(db, context.now());
        result.problems << ofFile.problems << store::summaryProblems(db);
        if (options.asksStripe && result.isComplete())
            outlived = store::dismissalsNotAmong(db, result.findings);
    });
    db.writeInTurns(outlived.size(), [&](qsizetype i) { store::setDismissed(db, outlived[i], false); });
    if (options.asksStripe)
        db.write([&] { store::setLastReconcile(db, {context.now(), result.problems}); });
    result.findings.removeIf([&](const Finding& finding) {
        return finding.isDismissed || (isAboutTable(finding.kind) && finding.appId == fileAppId);
    });
    result.findings << ofFile.findings;
    return result;
}

} // namespace billhook
