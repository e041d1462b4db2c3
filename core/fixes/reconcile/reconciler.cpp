#include "fixes/reconcile/reconciler.h"

#include "billing/words/words.h"
#include "fixes/actions/remedies.h"
#include "fixes/carry_out.h"
#include "fixes/reconcile/table_check.h"
#include "fixes/settle.h"
#include "mirror/standings.h"
#include "store/app_rows.h"
#include "store/findings.h"
#include "store/settings.h"
#include "store/standings.h"

#include <QSet>

namespace billhook {
namespace {

constexpr qsizetype missedPerTransaction = 100;

QString routineReason()
{
    return "reconcile --fix";
}

void catchUpStandings(Desk& desk)
{
    refreshStandings(desk.db(), desk.now(), [&](qint64, qint64) { return desk.proceeds(); });
}

/// What was just read is stored as it is: the order of versions keeps it from undoing anything newer.
void takeMissed(Desk& desk, const QList<Missed>& missed)
{
    const Fix& fix = fixNamed("reread");
    const auto take = [&](const Missed& one) {
        const Finding& finding = one.finding;
        Effect effect{Text::tr("Take Stripe's version of the %1 %2")
                          .arg(inSentence(kindText(finding.objectKind.value())), finding.objects.first())};
        for (const Difference& difference : finding.differences)
            effect.changes << Change{difference.what, difference.ours, difference.theirs};
        logDone(desk.db(), {.at = desk.now(),
                            .request = remedyFor(finding),
                            .customerId = finding.customerId,
                            .appId = finding.appId,
                            .userId = finding.userId,
                            .reason = routineReason(),
                            .deed = fix.deed,
                            .effect = effect});
        desk.stripe().store(one.page);
    };
    for (qsizetype from = 0; from < missed.size(); from += missedPerTransaction)
        desk.db().write([&] { std::ranges::for_each(missed.mid(from, missedPerTransaction), take); });
}

void applyRoutineFixes(Desk& desk, bool asksStripe, Reconciliation& result)
{
    QList<FixRequest> requests;
    for (const Finding& finding : store::openFindings(desk.db(), desk.now())) {
        const FixRequest remedy = remedyFor(finding);
        if (isRoutine(finding.kind) && (asksStripe || finding.kind == FindingKind::FailedEvent)
            && !requests.contains(remedy))
            requests << remedy;
    }
    try {
        result.fixed += std::ranges::count_if(
            carryOut(desk, previewFixes(desk, requests, unwatched), {routineReason()}), &FixOutcome::isDone);
    } catch (const stripe::RequestError& error) {
        result.problems << error.message();
    }
}

QList<Missed> checkStripe(Desk& desk, bool fixes, Reconciliation& result)
{
    store::Database& db = desk.db();
    desk.stripe().greet();
    settleActions(desk);
    catchUpStandings(desk);
    Comparison comparison = compareWithStripe(desk.stripe());
    result.problems << comparison.problems;
    db.write([&] { store::putDisagreements(db, comparison.disagreements, comparison.problems.isEmpty()); });
    if (!fixes)
        return comparison.missed;

    QSet<QString> open;
    for (const Finding& finding : store::openFindings(db, desk.now()))
        open << findingId(finding);
    // Someone has said to leave the dismissed ones alone, and a webhook has overtaken the others.
    comparison.missed.removeIf([&](const Missed& one) { return !open.contains(findingId(one.finding)); });
    takeMissed(desk, comparison.missed);
    result.fixed += comparison.missed.size();
    return {};
}

void checkLinkedTables(Desk& desk, const QString& exceptAppId, const QList<Missed>& missed,
                       Reconciliation& result)
{
    for (const UsersTable& table : store::usersTables(desk.db())) {
        const auto problem = store::problemWith([&] {
            if (table.appId != exceptAppId && findApp(store::loadApps(desk.db()), table.appId))
                result.problems << checkTable(desk, table, missed, true).problems;
        });
        if (problem)
            result.problems << Text::tr("the users table of %1: %2").arg(table.appId, *problem);
    }
}

} // namespace

Reconciliation reconcile(Desk& desk, const ReconcileOrder& order)
{
    store::Database& db = desk.db();
    if (db.isReadOnly())
        throw store::ReadOnly();
    if (order.file)
        requireApp(store::loadApps(db), order.file->appId);
    Reconciliation result;
    const QList<Missed> missed = order.asksStripe ? checkStripe(desk, order.fixes, result) : QList<Missed>();
    catchUpStandings(desk);
    if (order.fixes)
        applyRoutineFixes(desk, order.asksStripe && result.isComplete(), result);

    const QString fileAppId = order.file ? order.file->appId : QString();
    checkLinkedTables(desk, fileAppId, missed, result);
    const Reconciliation ofFile =
        order.file ? checkTable(desk, *order.file, missed, false) : Reconciliation();
    catchUpStandings(desk);
    if (!desk.proceeds())
        throw stripe::Cancelled();

    db.write([&] {
        result.findings = store::everyFinding(db, desk.now());
        result.problems << ofFile.problems << store::standingProblems(db);
        if (order.asksStripe && result.isComplete())
            store::forgetDismissalsBut(db, result.findings);
        if (order.asksStripe)
            store::setLastReconcile(db, {desk.now(), result.problems});
    });
    result.findings.removeIf([&](const Finding& finding) {
        return finding.isDismissed || (isAboutTable(finding.kind) && finding.appId == fileAppId);
    });
    result.findings << ofFile.findings;
    return result;
}

} // namespace billhook
