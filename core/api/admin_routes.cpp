#include "api/routes.h"
#include "fixes/reconcile/reconciler.h"
#include "mirror/apps/apps.h"
#include "mirror/customer_summaries.h"
#include "queries/json_views.h"
#include "store/customer_records.h"
#include "store/usage.h"
#include "sync/sync.h"

namespace billhook::api {
namespace {

/// Empty for an administrator, who sees all.
QString onlyAppOf(const Call& call)
{
    return call.app ? call.app->id : QString();
}

Apps appsSeenBy(Call& call)
{
    return call.app ? Apps{*call.app} : currentApps(call.db);
}

/// Stripe's words may name any app's objects.
QStringList problemsSeenBy(const Call& call, const QStringList& problems)
{
    return call.app && !problems.isEmpty() ? QStringList{Text::tr("Some of the account could not be read.")}
                                           : problems;
}

QJsonObject countsSeenBy(Call& call)
{
    refreshSummaries(call.db, call.now());
    QMap<Kind, qint64> counts = store::countObjects(call.db, onlyAppOf(call));
    if (call.app) {
        const Catalog catalog = store::wholeCatalog(call.db);
        QSet<QString> products;
        for (const Price& price : catalog.prices) {
            if (catalog.appIdOf(price) == call.app->id) {
                ++counts[Kind::Price];
                products << price.productId();
            }
        }
        counts[Kind::Product] = products.size();
    }
    QJsonObject json;
    for (const Kind kind : allKinds())
        json[nameOf(kind).replace('.', '_') + 's'] = counts.value(kind);
    return json;
}

Answer syncAccount(Call& call)
{
    call.takeAsLongAsNeeded();
    const SyncReport report = sync(call.db, call.connection(), SyncScope::Changes,
                                   [proceeds = call.proceed()](qint64, qint64) { return proceeds(); });
    if (report.cancelled)
        throw stripe::Cancelled();
    QJsonObject json = countsSeenBy(call);
    json["problems"] = QJsonArray::fromStringList(problemsSeenBy(call, report.problems));
    return json;
}

Answer reconcileAccount(Call& call)
{
    call.takeAsLongAsNeeded();
    call.server.engine.metrics().count("reconcile_runs");
    call.connection(); // counts against the app's limit
    JobContext context(call.db, call.server.engine,
                       [proceeds = call.proceed()](qint64, qint64) { return proceeds(); });
    Reconciliation result = reconcile(context, {});
    result.findings.removeIf(
        [&](const Finding& finding) { return call.app && finding.appId != call.app->id; });
    result.problems = problemsSeenBy(call, result.problems);
    return toJson(result);
}

Answer listApps(Call& call)
{
    QJsonArray apps;
    for (const App& app : appsSeenBy(call))
        apps << QJsonObject{
            {"id", app.id}, {"name", app.name}, {"status", app.disabled ? "disabled" : "active"}};
    return QJsonObject{{"apps", apps}};
}

Answer showMetrics(Call& call)
{
    Metrics& metrics = call.server.engine.metrics();
    const QList<Finding> unknown =
        findingsMatching(call.db, {.kinds = {nameOf(FindingKind::UnknownPrice)}}, call.now());
    metrics.set("unknown_prices", std::ranges::count(unknown, QString(), &Finding::appId));
    metrics.set("usage_waiting", store::countUsage(call.db, UsageState::Waiting));
    for (const App& app : currentApps(call.db)) {
        metrics.set("unknown_prices", std::ranges::count(unknown, app.id, &Finding::appId),
                    {{"app", app.id}});
        // A rate can only be taken of a series that was there before its first event.
        for (const char* counter : {"checkouts_started", "checkouts_completed", "reconcile_calls"})
            metrics.count(counter, {{"app", app.id}}, 0);
    }
    Answer answer;
    answer.raw = metrics.text(onlyAppOf(call));
    answer.headers.emplace_back("Content-Type", "text/plain; version=0.0.4; charset=utf-8");
    return answer;
}

} // namespace

QList<Route> adminRoutes()
{
    using enum Route::Callers;
    using enum Route::Lane;
    return {{"POST", "/admin/stripe/sync", Administrators, Waiting, syncAccount},
            {"POST", "/admin/stripe/reconcile", Administrators, Waiting, reconcileAccount},
            {"GET", "/admin/apps", Administrators, Mirror, listApps},
            {"GET", "/metrics", Administrators, Mirror, showMetrics}};
}

} // namespace billhook::api
