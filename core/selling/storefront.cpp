#include "selling/storefront.h"

#include "selling/price.h"
#include "store/customer_records.h"

namespace billhook {

Storefront storefrontOf(store::Database& db, const Catalog& wholeCatalog, const App& app, Instant now)
{
    Storefront storefront{app, offersOf(app, wholeCatalog)};
    for (const Plan& plan : app.plans) {
        if (plan.firstSubscribers)
            storefront.spots[plan.id] = spotsFor(db, {app.id}, plan.id, now);
    }
    return storefront;
}

const Storefront* SalesOverview::storefrontOf(const QString& appId) const
{
    const qsizetype index = idsOf(catalog.apps).indexOf(appId);
    return index < 0 ? nullptr : &storefronts.at(index);
}

SalesOverview salesOverviewOf(store::Database& db, Instant now)
{
    SalesOverview overview{store::wholeCatalog(db)};
    for (const App& app : std::as_const(overview.catalog.apps))
        overview.storefronts << storefrontOf(db, overview.catalog, app, now);
    overview.unlisted = unlistedPrices(overview.catalog);
    return overview;
}

} // namespace billhook
