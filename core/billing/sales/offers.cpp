#include "billing/sales/offers.h"

#include "billing/sales/selling.h"

namespace billhook {
namespace {

bool isActive(const Price& price, const Catalog& catalog)
{
    const Product* product = catalog.productOf(price);
    return price.active && (!product || product->active);
}

std::optional<Offer> offerOf(const Price& price, const App& app, const Catalog& catalog)
{
    const QString seller = catalog.appIdOf(price);
    Offer offer{
        .price = price, .tier = catalog.tierOf(price, app), .isFounder = catalog.isFounderPrice(price, &app)};
    if (seller != app.id && (!seller.isEmpty() || catalog.apps.size() > 1 || offer.tier.isEmpty()))
        return std::nullopt;
    if (const Product* product = catalog.productOf(price))
        offer.product = *product;
    offer.product.name = cleanProductName(offer.product.name);

    const Plan* plan = app.planWithPrice(price.id);
    const auto pack = std::ranges::find(app.packs, price.id, &Pack::price);
    if (pack != app.packs.end())
        offer.kind = OfferKind::Pack;
    else if (plan && price.isOneTime())
        offer.kind = OfferKind::Lifetime;
    else if (price.metered)
        offer.kind = OfferKind::Metered;
    else if (!plan && (!price.addOns.isEmpty() || (offer.tier.isEmpty() && !price.flags.isEmpty())))
        offer.kind = OfferKind::AddOn;
    offer.listedAs = pack == app.packs.end() ? QString() : pack->id;
    if (plan)
        offer.listedAs = plan->id;

    const bool isPaidOnce = offer.kind == OfferKind::Pack || offer.kind == OfferKind::Lifetime;
    const bool givesNothing =
        (offer.kind == OfferKind::Plan && offer.tier.isEmpty()) || isPaidOnce != price.interval.isEmpty();
    if (givesNothing || (plan && plan->otherPrices.contains(price.id)))
        return std::nullopt;
    return offer;
}

} // namespace

QList<Offer> offersOf(const App& app, const Catalog& catalog)
{
    QList<Offer> offers;
    for (const Price& price : catalog.prices) {
        if (const auto offer = offerOf(price, app, catalog); offer && isActive(price, catalog))
            offers << *offer;
    }
    std::ranges::sort(offers, {}, [&](const Offer& offer) {
        return std::tuple(offer.kind, app.tierRank(offer.tier), offer.product.id,
                          offer.price.currency != u"usd", offer.price.currency, offer.price.unitAmount,
                          offer.price.id);
    });
    return offers;
}

QString planMeantBy(const QString& name, const App& app, const Catalog& catalog)
{
    if (app.plan(name) || !app.tier(name))
        return name;
    QList<Offer> offers = offersOf(app, catalog);
    offers.removeIf([&](const Offer& offer) { return offer.tier != name || offer.isFounder; });
    // A tier means its lifetime plan only if it has no other.
    const bool recurs = std::ranges::count(offers, OfferKind::Plan, &Offer::kind) > 0;
    offers.removeIf(
        [&](const Offer& offer) { return offer.kind != (recurs ? OfferKind::Plan : OfferKind::Lifetime); });
    for (const Plan& plan : app.plans) {
        if (std::ranges::count(offers, plan.id, &Offer::listedAs) > 0)
            return plan.id;
    }
    return offers.isEmpty() ? name : offers.first().price.id;
}

bool billsAlike(const Price& a, const Price& b)
{
    return a.currency == b.currency && haveSameInterval(a, b);
}

QList<Price> unmeteredPlans(const App& app, const Catalog& catalog)
{
    const QList<Offer> offers = hasMeters(app) ? offersOf(app, catalog) : QList<Offer>();
    QList<Price> prices;
    for (const Offer& plan : offers) {
        const auto billsItsUsage = [&](const Offer& offer) {
            return offer.kind == OfferKind::Metered && billsAlike(offer.price, plan.price);
        };
        if (plan.kind == OfferKind::Plan && !plan.price.metered
            && std::ranges::none_of(offers, billsItsUsage))
            prices << plan.price;
    }
    return prices;
}

QList<Price> unlistedPrices(const Catalog& catalog)
{
    QSet<QString> meaningful;
    for (const App& app : catalog.apps) {
        for (const QString& id : app.prices())
            meaningful << id;
        for (const Offer& offer : offersOf(app, catalog))
            meaningful << offer.price.id;
    }
    QList<Price> prices = catalog.prices.values();
    prices.removeIf([&](const Price& price) {
        return meaningful.contains(price.id) || price.interval.isEmpty() || !isActive(price, catalog)
               || catalog.isIgnored(price);
    });
    std::ranges::sort(prices, {}, [](const Price& price) {
        return std::tuple(price.productId(), price.unitAmount, price.id);
    });
    return prices;
}

QList<Price> pricesOfNoApp(const Catalog& catalog)
{
    QList<Price> prices = catalog.prices.values();
    prices.removeIf([&](const Price& price) {
        const auto isIts = [&](const App& app) {
            return catalog.appIdOf(price) == app.id || !catalog.tierOf(price, app).isEmpty();
        };
        return price.interval.isEmpty() || !isActive(price, catalog)
               || std::ranges::any_of(catalog.apps, isIts);
    });
    QHash<QString, QString> names;
    for (const Product& product : catalog.products)
        names[product.id] = cleanProductName(product.name).toCaseFolded();
    std::ranges::sort(prices, {}, [&](const Price& price) {
        return std::tuple(price.metered, names.value(price.productId()), price.productId(), price.currency,
                          price.unitAmount, price.id);
    });
    return prices;
}

QList<Price> accountPlans(const Catalog& catalog)
{
    QList<Price> prices = pricesOfNoApp(catalog);
    for (const App& app : catalog.apps) {
        for (const Offer& offer : offersOf(app, catalog)) {
            if (offer.kind == OfferKind::Plan && !offer.isFounder)
                prices << offer.price;
        }
    }
    return prices;
}

bool haveSameInterval(const Price& a, const Price& b)
{
    return a.interval == b.interval && a.intervalCount == b.intervalCount;
}

bool isSoldIn(const Price& price, const QString& currency)
{
    return currency.isEmpty() || price.currency == currency || price.pricing.contains(currency);
}

} // namespace billhook
