#include "finance/summary.h"

#include "finance/mrr.h"

namespace billhook::finance {
namespace {

Figure figureIn(const Table& table, qsizetype row, const QString& key)
{
    return table.rows.value(row).value(std::ranges::find(table.fields, key, &Field::key)
                                       - table.fields.begin());
}

} // namespace

Summary summarize(store::Database& db, const Scope& scope)
{
    const MrrHistory recurring(db, scope);
    const Month month(scope.at, scope.zone);
    Summary summary;
    for (const QString& currency : recurring.currencies()) {
        summary.mrr << std::get<Money>(recurring.mrrAt(scope.at, currency).value);
        summary.subscriptions += amountIn(recurring.subscriptionsAt(scope.at, currency));
    }
    QSet<QString> subscribers;
    for (const MrrSpan& span : recurring.spans()) {
        if (span.holdsAt(scope.at))
            subscribers << span.customerId;
    }
    summary.subscribers = subscribers.size();
    summary.trend = chartOf(recurring.trend(monthsOf(db, scope)), Chart::Kind::Line, "month", {"mrr"});

    if (!summary.mrr.isEmpty()) {
        Scope before = scope;
        before.at = month.plus(-1).last();
        before.months = 1;
        before.currency = summary.mrr.first().currency;
        summary.gain = {summary.mrr.first().minor - amountIn(recurring.mrrAt(before.at, before.currency)),
                        before.currency};
        summary.churn = figureIn(movementsReport(db, before).tables.last(), 0, "customer_churn");
    }
    summary.churnMonth = month.plus(-1).text();

    const Table aging = agingReport(db, scope).tables.first();
    for (qsizetype row = 0; row < aging.rows.size(); ++row) {
        Money late = std::get<Money>(figureIn(aging, row, "total").value);
        late.minor -= amountIn(figureIn(aging, row, "buckets.current"));
        if (late.minor > 0)
            summary.overdue << late;
    }
    return summary;
}

} // namespace billhook::finance
