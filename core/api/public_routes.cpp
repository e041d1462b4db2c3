#include "api/routes.h"
#include "base/json.h"
#include "billing/features.h"
#include "store/customer_records.h"

#include <QJsonArray>

namespace billhook::api {
namespace {

bool offerTheSame(const Storefront& a, const Storefront& b)
{
    return a.app.json == b.app.json && a.spots == b.spots
           && std::ranges::equal(a.offers, b.offers, [](const Offer& x, const Offer& y) {
                  return x.price == y.price && x.product == y.product;
              });
}

/// Those that anyone may buy.
QList<Offer> publicOffers(const Storefront& shop, OfferKind kind, const QString& interval = {})
{
    QList<Offer> offers = shop.offers;
    offers.removeIf([&](const Offer& offer) {
        return offer.kind != kind || offer.isFounder
               || (!interval.isEmpty() && offer.price.interval != interval);
    });
    return offers;
}

/// By tier and product, with a lifetime plan after the others of its product.
QList<Offer> publicPlans(const Storefront& shop, const QString& interval)
{
    QList<Offer> offers =
        publicOffers(shop, OfferKind::Plan, interval) + publicOffers(shop, OfferKind::Lifetime, interval);
    std::ranges::stable_sort(offers, {}, [&](const Offer& offer) {
        return std::pair(shop.app.tierRank(offer.tier), offer.product.id);
    });
    return offers;
}

QJsonObject offerJson(const Offer& offer, const Storefront& shop)
{
    QJsonObject json = priceJson(offer.price);
    json[offer.kind == OfferKind::Pack ? "pack" : "plan"] = orNull(offer.listedAs);
    if (offer.kind != OfferKind::Pack && shop.spots.contains(offer.listedAs))
        json["spots_remaining"] = shop.spots[offer.listedAs];
    return json;
}

/// One entry for each product and tier, with its prices.
QJsonArray productsJson(const QList<Offer>& offers, const Storefront& shop)
{
    QJsonArray products;
    QJsonArray prices;
    for (qsizetype i = 0; i < offers.size(); ++i) {
        const Offer& offer = offers[i];
        prices << offerJson(offer, shop);
        if (i + 1 < offers.size() && offers[i + 1].tier == offer.tier
            && offers[i + 1].price.productId() == offer.price.productId())
            continue;
        products << QJsonObject{
            {"tier", orNull(offer.tier)},
            {"product_id", offer.price.productId()},
            {"name", offer.product.name.isEmpty() ? shop.app.tierName(offer.tier) : offer.product.name},
            {"description", orNull(offer.product.description)},
            {"prices", std::exchange(prices, {})}};
    }
    return products;
}

Answer showPricing(Call& call)
{
    const QString interval = call.params.text("interval");
    if (!QStringList{"", "day", "week", "month", "year"}.contains(interval))
        throw InvalidInput(Text::tr("interval must be day, week, month or year."));
    const CachedStorefront& shop = cachedStorefrontFor(call);
    return QJsonObject{{"app_id", shop.app.id},
                       {"updated_at", toIso(shop.updatedAt)},
                       {"plans", productsJson(publicPlans(shop, interval), shop)},
                       {"addons", productsJson(publicOffers(shop, OfferKind::AddOn, interval), shop)},
                       {"packs", productsJson(publicOffers(shop, OfferKind::Pack), shop)}};
}

Answer showFeatures(Call& call)
{
    QJsonObject features;
    for (const Tier& tier : std::as_const(call.app->tiers))
        features[tier.id] = flattened(tier.features);
    return QJsonObject{{"app_id", call.app->id}, {"features", features}};
}

Answer showFlatPrices(Call& call)
{
    const CachedStorefront& shop = cachedStorefrontFor(call);
    QJsonArray prices;
    for (const Offer& offer : publicOffers(shop, OfferKind::Plan)) {
        const Plan* plan = shop.app.plan(offer.listedAs);
        QJsonObject json{{"id", offer.price.id},
                         {"plan", orNull(offer.listedAs)},
                         {"name", plan ? plan->name : offer.product.name},
                         {"amount", orNull(offer.price.unitAmount)},
                         {"currency", offer.price.currency},
                         {"interval", offer.price.interval}};
        if (shop.spots.contains(offer.listedAs)) {
            json["available"] = shop.spots[offer.listedAs] > 0;
            json["spotsRemaining"] = shop.spots[offer.listedAs];
        }
        prices << json;
    }
    return QJsonObject{{"prices", prices}};
}

} // namespace

QJsonObject priceJson(const Price& price)
{
    return {{"price_id", price.id},
            {"unit_amount", orNull(price.unitAmount)},
            {"currency", price.currency},
            {"interval", orNull(price.interval)},
            {"interval_count", price.intervalCount}};
}

const CachedStorefront& cachedStorefrontFor(Call& call)
{
    struct Cached {
        CachedStorefront shop;
        std::pair<qint64, qint64> changeMark;
        Instant at;
    };
    // For each thread, because a change mark means something only to its own connection.
    thread_local std::map<QString, Cached> cache;

    Cached& cached = cache[call.app->id];
    const auto mark = call.db.changeMark();
    const Instant now = call.now();
    // Spots also come free by the clock alone.
    if (cached.changeMark == mark && (cached.shop.spots.isEmpty() || cached.at == now))
        return cached.shop;
    const Catalog catalog = store::wholeCatalog(call.db);
    const Storefront fresh = storefrontOf(call.db, catalog, requireApp(catalog.apps, call.app->id), now);
    cached = {CachedStorefront{fresh, offerTheSame(fresh, cached.shop) ? cached.shop.updatedAt : call.at},
              mark, now};
    return cached.shop;
}

QList<Route> publicRoutes()
{
    using enum Route::Callers;
    using enum Route::Lane;
    return {{"GET", "/public/apps/{app}/pricing", Anyone, Public, showPricing},
            {"GET", "/public/apps/{app}/features", Anyone, Public, showFeatures},
            {"GET", "/api/v1/billing/prices", Anyone, Public, showFlatPrices}};
}

} // namespace billhook::api
