#include "billing/tier_choice.h"

#include "billing/ownership.h"
#include "billing/plan_item.h"

namespace billhook {
namespace {

using Basis = TierChoice::Basis;

/// The highest tier that an item's own price gives.
TierChoice tierByPrice(const QList<SubscriptionItem>& items, const App& app, const Catalog& catalog)
{
    const SubscriptionItem* item = planItemOf(items, &app, catalog);
    const QString tier = item ? catalog.tierOf(item->price, app) : QString();
    if (!app.tier(tier))
        return {};
    const Plan* plan = app.planWithPrice(item->price.id);
    return {tier, item->price.id, plan ? plan->id : QString(), catalog.isFounderPrice(item->price, &app),
            Basis::Price};
}

/// `a`, unless `b` gives a higher tier.
TierChoice higherOf(const TierChoice& a, const TierChoice& b, const App& app)
{
    return app.tierRank(b.tier) > app.tierRank(a.tier) ? b : a;
}

/// The highest tier that an item gives, by its price or else by its product.
TierChoice tierByItems(const QList<SubscriptionItem>& items, const App& app, const Catalog& catalog)
{
    TierChoice best = tierByPrice(items, app, catalog);
    const QStringList unknown = unknownPricesIn(items, &app, catalog);
    for (const SubscriptionItem& item : items) {
        if (const Plan* plan =
                unknown.contains(item.price.id) ? catalog.planByProduct(item.price, app) : nullptr)
            best = higherOf(best,
                            {plan->tier, item.price.id, plan->id, catalog.isFounderPrice(item.price, &app),
                             Basis::Product},
                            app);
    }
    return best;
}

/// For a subscription with no known price left: what its last known price gave, or what came after that.
TierChoice tierBeforeUnknown(const Subscription& subscription, const App& app, const CustomerRecords& records,
                             const Catalog& catalog)
{
    TierChoice best;
    for (const Subscription& version : records.histories.value(subscription.id)) {
        best = higherOf(best, tierByItems(version.items, app, catalog), app);
        if (!tierByPrice(version.items, app, catalog).tier.isEmpty())
            return best;
    }
    const Checkout* checkout = checkoutOf(subscription, records);
    return checkout ? higherOf(best, {tierOfCheckout(*checkout, app), checkout->id, checkout->plan}, app)
                    : best;
}

/// For when an unknown price replaced the highest item, while the price `stayed` remained.
TierChoice tierBeforeReplacement(const Subscription& subscription, const QStringList& unknown,
                                 const QString& stayed, const App& app, const CustomerRecords& records,
                                 const Catalog& catalog)
{
    for (const Subscription& version : records.histories.value(subscription.id)) {
        const auto holds = [&](const QString& id) {
            return std::ranges::any_of(version.items, [&](const auto& item) { return item.price.id == id; });
        };
        if (std::ranges::none_of(unknown, holds))
            return holds(stayed) ? tierByPrice(version.items, app, catalog) : TierChoice();
    }
    return {};
}

} // namespace

QStringList unknownPricesIn(const QList<SubscriptionItem>& items, const App* app, const Catalog& catalog)
{
    const auto givesTier = [&](const SubscriptionItem& item) {
        return app && !catalog.tierOf(item.price, *app).isEmpty();
    };
    const bool hasPlan = std::ranges::any_of(items, givesTier);
    QStringList ids;
    for (const SubscriptionItem& item : catalog.apps.isEmpty() ? QList<SubscriptionItem>() : items) {
        if (!givesTier(item) && !catalog.isIgnored(item.price)
            && !(app && isExtra(item.price, *app, catalog, hasPlan)))
            ids << item.price.id;
    }
    return ids;
}

TierChoice chooseTier(const Subscription& subscription, const App& app, const CustomerRecords& records,
                      const Catalog& catalog)
{
    TierChoice known = tierByPrice(subscription.items, app, catalog);
    const QStringList unknown = unknownPricesIn(subscription.items, &app, catalog);
    if (unknown.isEmpty() && (!known.tier.isEmpty() || !subscription.partial))
        return known;

    TierChoice earlier = known.tier.isEmpty() ? tierBeforeUnknown(subscription, app, records, catalog)
                                              : tierBeforeReplacement(subscription, unknown, known.from, app,
                                                                      records, catalog);
    earlier.basis = Basis::Earlier;
    TierChoice choice = higherOf(tierByItems(subscription.items, app, catalog), earlier, app);
    // A founder who is moved to another price of the same tier stays a founder.
    choice.isFounder = choice.isFounder || (earlier.isFounder && earlier.tier == choice.tier);
    return choice;
}

QString tierOfCheckout(const Checkout& checkout, const App& app)
{
    if (app.tier(checkout.tier))
        return checkout.tier;
    if (const Plan* plan = app.plan(checkout.plan))
        return plan->tier;
    if (app.tier(checkout.plan))
        return checkout.plan;
    return app.tiers.size() == 2 ? app.tiers.last().id : QString();
}

} // namespace billhook
