#include "finance/mrr.h"

#include "billing/words/words.h"
#include "store/customer_records.h"
#include "store/finance_summary.h"

namespace billhook::finance {
namespace {

QList<Field> withWorth(QList<Field> fields)
{
    return fields << Field{"mrr", Text::tr("MRR")} << Field{"subscriptions", Text::tr("Subscriptions")};
}

/// The MRR and the number of the spans at those places. Their rows are gathered only when asked for.
QList<Figure> worthOf(const MrrHistory& recurring, const QList<qsizetype>& places, const QString& currency)
{
    std::optional<qint64> sum = 0;
    for (const qsizetype place : places)
        sum = sum ? checkedSum(*sum, recurring.spans()[place].mrr.value_or(0)) : sum;
    const auto rows = [recurring, places] {
        FigureSources all;
        for (const qsizetype place : places)
            all << recurring.sourceOf(recurring.spans()[place]);
        return all;
    };
    // Where it does not fit, sumOf says so.
    return {sum ? Figure{Money{*sum, currency}, rows} : sumOf(rows(), currency),
            Figure{qint64(places.size()), rows}};
}

/// The largest first, within each currency.
Table breakdown(Table table, const MrrHistory& recurring, Instant at,
                const std::function<QList<Figure>(const MrrSpan&)>& labelsOf)
{
    for (const QString& currency : recurring.currencies()) {
        QMap<QString, std::pair<QList<Figure>, QList<qsizetype>>> groups;
        QHash<std::pair<QString, QString>, QString> groupOfPrice;
        for (qsizetype i = 0; i < recurring.spans().size(); ++i) {
            const MrrSpan& span = recurring.spans()[i];
            if (span.currency != currency || !span.mrr || !span.holdsAt(at))
                continue;
            QString& key = groupOfPrice[{span.appId, span.priceId}];
            if (key.isEmpty()) {
                const QList<Figure> labels = labelsOf(span);
                for (const Figure& label : labels)
                    key += label.json().toString() + '/';
                groups[key].first = labels;
            }
            groups[key].second << i;
        }
        const qsizetype first = table.rows.size();
        for (const auto& [labels, places] : std::as_const(groups))
            table.rows << labels + worthOf(recurring, places, currency);
        std::stable_sort(table.rows.begin() + first, table.rows.end(),
                         [](const QList<Figure>& a, const QList<Figure>& b) {
                             return amountIn(a[a.size() - 2]) > amountIn(b[b.size() - 2]);
                         });
    }
    return table;
}

Table unvaluedIn(const MrrHistory& recurring, Instant at)
{
    Table table{"unvalued",
                Text::tr("Left out, as they cannot be valued"),
                {Field{"subscription_id", Text::tr("Subscription")}, Field{"price_id", Text::tr("Price")},
                 currencyField()}};
    table.hideWhenEmpty = true;
    for (const MrrSpan& span : recurring.spans()) {
        if (span.mrr || !span.holdsAt(at))
            continue;
        table.rows << QList<Figure>{labelled(span.subscriptionId, span.subscriptionId),
                                    labelled(span.priceId, span.priceId), currencyLabel(span.currency)};
        table.objectIds << span.subscriptionId;
    }
    return table;
}

} // namespace

MrrHistory::MrrHistory(store::Database& db, const Scope& scope)
    : m_scope(scope), m_catalog(store::wholeCatalog(db)), m_spans(store::mrrSpans(db, scope.appId, scope.at))
{
    m_spans.removeIf([&](const MrrSpan& span) { return !scope.takes(span.currency); });
    m_spans = withoutFalseChurn(std::move(m_spans), scope.zone);
    QHash<QString, qsizetype> counts;
    for (const MrrSpan& span : std::as_const(m_spans))
        ++counts[span.currency];
    m_currencies = currenciesBy(counts);
}

std::function<FigureSources()> MrrHistory::rowsAt(Instant at, const QString& currency) const
{
    return [copy = *this, at, currency] {
        FigureSources rows;
        for (const MrrSpan& span : copy.m_spans) {
            if (span.holdsAt(at) && span.mrr && span.currency == currency)
                rows << copy.sourceOf(span);
        }
        return rows;
    };
}

Figure MrrHistory::mrrAt(Instant at, const QString& currency) const
{
    qint64 sum = 0;
    for (const MrrSpan& span : m_spans)
        sum += span.holdsAt(at) && span.currency == currency ? span.mrr.value_or(0) : 0;
    return {Money{sum, currency}, rowsAt(at, currency)};
}

Figure MrrHistory::subscriptionsAt(Instant at, const QString& currency) const
{
    const auto counts = [&](const MrrSpan& span) {
        return span.holdsAt(at) && span.mrr && span.currency == currency;
    };
    return {qint64(std::ranges::count_if(m_spans, counts)), rowsAt(at, currency)};
}

Table MrrHistory::trend(const QList<Month>& months) const
{
    Table table{"months", Text::tr("MRR at each month's end"), withWorth({currencyField(), monthField()})};
    for (const QString& currency : m_currencies) {
        for (const Month& month : months)
            table.rows << QList<Figure>{currencyLabel(currency), monthLabel(month),
                                        mrrAt(m_scope.endOf(month), currency),
                                        subscriptionsAt(m_scope.endOf(month), currency)};
    }
    return table;
}

FigureSource MrrHistory::sourceOf(const MrrSpan& span) const
{
    const QString plan = planOf(span).text(m_scope.zone);
    return {span.subscriptionId, span.customerId, span.from, Money{span.mrr.value_or(0), span.currency},
            span.isEstimated ? Text::tr("%1 (from invoices)").arg(plan) : plan};
}

Figure MrrHistory::appOf(const MrrSpan& span) const
{
    const App* app = findApp(m_catalog.apps, span.appId);
    const QString name = app ? app->name : span.appId;
    return labelled(span.appId, name.isEmpty() ? Text::tr("No app") : name);
}

Figure MrrHistory::planOf(const MrrSpan& span) const
{
    const App* app = findApp(m_catalog.apps, span.appId);
    if (const Plan* plan = app ? app->planWithPrice(span.priceId) : nullptr)
        return labelled(plan->id, plan->name);
    const Price price = m_catalog.prices.value(span.priceId);
    const Product* product = m_catalog.productOf(price);
    if (!product)
        return labelled(span.priceId, span.priceId);
    return labelled(span.priceId, cleanProductName(product->name) + ", " + rateText(price, span.priceId));
}

QStringList MrrHistory::notesSince(Instant from) const
{
    QSet<QString> estimated;
    QSet<QString> unvalued;
    QSet<QString> carried;
    for (const MrrSpan& span : m_spans) {
        if (span.until && *span.until <= from)
            continue;
        if (span.isEstimated)
            estimated << span.subscriptionId;
        if (!span.mrr)
            unvalued << span.subscriptionId;
        if (span.isCarriedOver)
            carried << span.subscriptionId;
    }
    QStringList notes;
    if (!estimated.isEmpty())
        notes << Text::tr(
            "For %Ln subscription(s), the journal has no history of some of this time. There, MRR "
            "comes from the periods of invoice lines, or with no invoice, from the earliest state known.",
            nullptr, static_cast<int>(estimated.size()));
    if (!unvalued.isEmpty())
        notes << Text::tr(
            "MRR leaves out %Ln subscription(s) for some of this time, for want of a price's tiers, "
            "its currency or a coupon. A full sync reads those.",
            nullptr, static_cast<int>(unvalued.size()));
    if (!carried.isEmpty())
        notes << Text::tr(
            "%Ln subscription(s) cannot be valued since a change, and count with their value from "
            "before it. A full sync reads what is missing.",
            nullptr, static_cast<int>(carried.size()));
    return notes;
}

Report mrrReport(store::Database& db, const Scope& scope)
{
    const MrrHistory recurring(db, scope);
    const Field app{"app_id", Text::tr("App")};
    const auto byCurrency = [](const MrrSpan& span) { return QList<Figure>{currencyLabel(span.currency)}; };
    const auto byApp = [&](const MrrSpan& span) { return byCurrency(span) << recurring.appOf(span); };
    const auto byPlan = [&](const MrrSpan& span) { return byApp(span) << recurring.planOf(span); };

    const QList<Month> months = monthsOf(db, scope);
    const Table trend = recurring.trend(months);
    Report report;
    report.tables << breakdown({"currencies", Text::tr("MRR by currency"), withWorth({currencyField()})},
                               recurring, scope.at, byCurrency)
                  << unvaluedIn(recurring, scope.at)
                  << breakdown({"apps", Text::tr("MRR by app"), withWorth({currencyField(), app})}, recurring,
                               scope.at, byApp)
                  << breakdown({"plans", Text::tr("MRR by plan"),
                                withWorth({currencyField(), app, Field{"plan", Text::tr("Plan")}})},
                               recurring, scope.at, byPlan)
                  << trend;
    report.charts << chartOf(trend, Chart::Kind::Line, "month", {"mrr"});
    report.notes = recurring.notesSince(scope.endOf(months.first()));
    return report;
}

} // namespace billhook::finance
