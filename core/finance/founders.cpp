#include "finance/mrr.h"

namespace billhook::finance {
namespace {

/// The prices that others pay for the same tier: the plan's own for a founder, else any that is on sale.
QList<Price> listPricesFor(const Price& special, const App& app, const Catalog& catalog)
{
    const Plan* own = app.planWithPrice(special.id);
    if (own && !own->firstSubscribers && own->price != special.id)
        return {catalog.prices.value(own->price)};
    QList<Price> prices;
    for (const Price& price : catalog.prices) {
        const Plan* plan = app.planWithPrice(price.id);
        const bool isSpecial = catalog.isFounderPrice(price, &app)
                               || (plan && (plan->firstSubscribers || plan->price != price.id));
        if (price.active && !price.metered && !isSpecial
            && catalog.tierOf(price, app) == catalog.tierOf(special, app))
            prices << price;
    }
    std::ranges::sort(prices, {}, [&](const Price& price) {
        return std::tuple(price.interval != special.interval, price.id);
    });
    return prices;
}

/// The subscriptions on one special price.
struct Deal {
    MrrSpan example{};
    QList<Price> listPrices{};
    FigureSources paid{};
    FigureSources atList{};
    FigureSources cost{};
};

/// Returns whether it could be valued.
bool addToDeal(Deal& deal, const MrrSpan& span, const MrrHistory& recurring)
{
    const auto worth = [&](const Price& price) {
        return monthlyListValue(price, span.quantity, span.currency).rounded();
    };
    const auto list =
        std::ranges::find_if(deal.listPrices, [&](const Price& price) { return worth(price).has_value(); });
    const std::optional<qint64> paid = worth(recurring.catalog().prices.value(span.priceId));
    if (!paid || list == deal.listPrices.end())
        return false;
    const auto row = [&](qint64 amount) {
        FigureSource backing = recurring.sourceOf(span);
        backing.amount->minor = amount;
        return backing;
    };
    deal.paid << row(*paid);
    deal.atList << row(*worth(*list));
    deal.cost << row(*worth(*list) - *paid);
    return true;
}

} // namespace

Report foundersReport(store::Database& db, const Scope& scope)
{
    const MrrHistory recurring(db, scope);
    const Catalog& catalog = recurring.catalog();
    QMap<std::tuple<qsizetype, QString, QString>, Deal> deals;
    int unvalued = 0;
    for (const MrrSpan& span : recurring.spans()) {
        const App* app = span.holdsAt(scope.at) ? findApp(catalog.apps, span.appId) : nullptr;
        Price price = catalog.prices.value(span.priceId);
        price.id = span.priceId;
        const Plan* plan = app ? app->planWithPrice(price.id) : nullptr;
        if (!app || !(catalog.isFounderPrice(price, app) || (plan && plan->firstSubscribers)))
            continue;
        Deal& deal = deals[{recurring.currencies().indexOf(span.currency), span.appId, span.priceId}];
        if (deal.example.priceId.isEmpty())
            deal = {span, listPricesFor(price, *app, catalog)};
        unvalued += addToDeal(deal, span, recurring) ? 0 : 1;
    }

    Table table{"prices",
                Text::tr("Founder and early-adopter prices against list"),
                {currencyField(), Field{"app_id", Text::tr("App")}, Field{"plan", Text::tr("Plan")},
                 Field{"subscriptions", Text::tr("Subscriptions")}, Field{"mrr", Text::tr("They pay")},
                 Field{"list_mrr", Text::tr("At list")}, Field{"monthly_cost", Text::tr("Cost a month")},
                 Field{"yearly_cost", Text::tr("Cost a year")}}};
    for (const Deal& deal : std::as_const(deals)) {
        const QString& currency = deal.example.currency;
        FigureSources yearly = deal.cost;
        for (FigureSource& row : yearly)
            row.amount->minor *= 12;
        table.rows << QList{currencyLabel(currency),        recurring.appOf(deal.example),
                            recurring.planOf(deal.example), countOf(deal.paid),
                            sumOf(deal.paid, currency),     sumOf(deal.atList, currency),
                            sumOf(deal.cost, currency),     sumOf(yearly, currency)};
    }
    Report report{{table},
                  {chartOf(table, Chart::Kind::Bars, "plan", {"mrr", "list_mrr"})},
                  {Text::tr("Founder prices are compared by the month with today's list prices, before "
                            "coupons and add-ons.")}};
    if (unvalued > 0)
        report.notes << Text::tr("It leaves out %Ln subscription(s) with no list price to compare.", nullptr,
                                 unvalued);
    return report;
}

} // namespace billhook::finance
