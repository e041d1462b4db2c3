#include "billing/plan_item.h"

namespace billhook {

bool isExtra(const Price& price, const App& app, const Catalog& catalog, bool besidePlan)
{
    const Price& current = catalog.current(price);
    const QString seller = catalog.appIdOf(price);
    const bool ofApp = seller == app.id || (seller.isEmpty() && besidePlan);
    return app.prices().contains(price.id) || (ofApp && (current.metered || !current.addOns.isEmpty()));
}

const SubscriptionItem* planItemOf(const QList<SubscriptionItem>& items, const App* app,
                                   const Catalog& catalog)
{
    const auto rank = [&](const SubscriptionItem& item) {
        const qsizetype tier = app ? app->tierRank(catalog.tierOf(item.price, *app)) : -1;
        const bool isAddOn = app ? isExtra(item.price, *app, catalog, false) : !item.price.addOns.isEmpty();
        const bool mayBePlan = tier >= 0 || !(isAddOn || catalog.isIgnored(item.price));
        return std::tuple(tier, mayBePlan, app && catalog.planByProduct(item.price, *app),
                          !item.price.metered);
    };
    return items.isEmpty() ? nullptr : &*std::ranges::max_element(items, {}, rank);
}

} // namespace billhook
