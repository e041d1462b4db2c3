#include "billing/subscription_state.h"

#include "billing/plan_item.h"

namespace billhook {
namespace {

/// The plan's item, if it gives a tier.
const SubscriptionItem* itemWithTier(const Subscription& version, const App& app, const Catalog& catalog)
{
    const SubscriptionItem* plan = planItemOf(version.items, &app, catalog);
    return plan && app.tier(catalog.tierOf(plan->price, app)) ? plan : nullptr;
}

void takeTier(SubscriptionState& result, const Price& price, const App& app, const Catalog& catalog)
{
    result.tier = catalog.tierOf(price, app);
    result.tierFrom = price.id;
    result.isFounder = catalog.isFounderPrice(price, &app);
}

/// An unknown price never changes a tier.
void keepEarlierTier(SubscriptionState& result, const App& app, const CustomerRecords& records,
                     const Catalog& catalog)
{
    for (const Subscription& version : records.histories.value(result.subscription.id)) {
        if (const SubscriptionItem* item = itemWithTier(version, app, catalog))
            return takeTier(result, item->price, app, catalog);
    }
    if (const Checkout* checkout = checkoutOf(result.subscription, records)) {
        result.tier = tierOfCheckout(*checkout, app);
        result.tierFrom = checkout->id;
    }
}

/// Keeps the tier when an unknown price replaced the highest item, while a lower item stayed.
void keepHigherTier(SubscriptionState& result, const Price& stayed, const App& app,
                    const CustomerRecords& records, const Catalog& catalog)
{
    for (const Subscription& version : records.histories.value(result.subscription.id)) {
        const auto holds = [&](const QString& id) {
            return std::ranges::any_of(version.items, [&](const auto& item) { return item.price.id == id; });
        };
        if (std::ranges::any_of(result.unknownPrices, holds))
            continue;
        if (holds(stayed.id))
            takeTier(result, itemWithTier(version, app, catalog)->price, app, catalog);
        return;
    }
}

void decideTier(SubscriptionState& result, const App* app, const CustomerRecords& records,
                const Catalog& catalog)
{
    const QList<SubscriptionItem>& items = std::as_const(result.subscription).items;
    const SubscriptionItem* known = app ? itemWithTier(result.subscription, *app, catalog) : nullptr;
    for (const SubscriptionItem& item : items) {
        if (app && (!catalog.tierOf(item.price, *app).isEmpty() || isExtra(item.price, *app, catalog, known)))
            continue;
        result.unknownPrices << item.price.id;
    }
    if (const SubscriptionItem* plan = planItemOf(items, app, catalog)) {
        result.planItem = *plan;
        result.isFounder = catalog.isFounderPrice(result.planItem->price, app);
    }
    if (known)
        takeTier(result, known->price, *app, catalog);
    if (known && !result.unknownPrices.isEmpty())
        keepHigherTier(result, known->price, *app, records, catalog);
    else if (!known && app && (!result.unknownPrices.isEmpty() || result.subscription.partial))
        keepEarlierTier(result, *app, records, catalog);
}

/// A paid renewal moves the period on, even if the subscription's own event never came.
MaybeInstant paidThrough(const Subscription& subscription, const SubscriptionItem& plan,
                         const CustomerRecords& records)
{
    MaybeInstant end = plan.period.end;
    for (const Invoice& invoice : records.invoices) {
        if (invoice.subscriptionId() != subscription.id || !invoice.isPaid())
            continue;
        for (const InvoiceLine& line : invoice.lines) {
            const bool ofPlan =
                line.priceId == plan.price.id || (!line.itemId.isEmpty() && line.itemId == plan.id);
            if (ofPlan && !line.proration && line.period.start >= plan.period.end)
                end = std::max(end, line.period.end);
        }
    }
    return end;
}

State stateOf(const SubscriptionState& facts, Instant now)
{
    const QString& status = facts.subscription.status;
    const bool stripeEndedIt =
        status == u"canceled" || (facts.subscription.deleted && status != u"incomplete_expired");
    if (stripeEndedIt || facts.customerDeleted || (facts.endsAt && *facts.endsAt <= now))
        return State::Ended;
    if (facts.arrears)
        return facts.graceUntil && *facts.graceUntil <= now ? State::Lapsed : State::Grace;

    static const QHash<QString, State> byStatus{{"trialing", State::Trialing},
                                                {"active", State::Active},
                                                {"past_due", State::Active},
                                                {"unpaid", State::Lapsed},
                                                {"paused", State::Paused}};
    return byStatus.value(status, State::None);
}

} // namespace

std::optional<Money> SubscriptionState::planPrice() const
{
    if (!planItem || !planItem->price.unitAmount || planItem->price.metered)
        return std::nullopt;
    // Billed in one of the price's other currencies, whose amounts events do not carry.
    if (!subscription.currency.isEmpty() && subscription.currency != planItem->price.currency)
        return std::nullopt;
    const auto amount = checkedProduct(*planItem->price.unitAmount, planItem->quantity.value_or(1));
    return amount ? std::optional(Money{*amount, planItem->price.currency}) : std::nullopt;
}

bool needsHistory(const Subscription& subscription, const Catalog& catalog)
{
    const auto givesTier = [&](const SubscriptionItem& item) {
        const App* app = findApp(catalog.apps, catalog.appIdOf(item.price));
        return app && !catalog.tierOf(item.price, *app).isEmpty();
    };
    const auto isKnown = [&](const SubscriptionItem& item) {
        const App* app = findApp(catalog.apps, catalog.appIdOf(item.price));
        return givesTier(item) || (app && isExtra(item.price, *app, catalog, true));
    };
    const bool isPlain = std::ranges::any_of(subscription.items, givesTier)
                         && std::ranges::all_of(subscription.items, isKnown);
    return subscription.status == u"past_due" || (!catalog.apps.isEmpty() && !isPlain);
}

SubscriptionState evaluateSubscription(const Subscription& subscription, const Owner& owner,
                                       const CustomerRecords& records, const Catalog& catalog, Instant now)
{
    const App* app = findApp(catalog.apps, owner.appId);
    SubscriptionState result;
    result.subscription = subscription;
    result.owner = owner;
    result.customerDeleted = records.isDeleted();
    decideTier(result, app, records, catalog);

    if (result.planItem)
        result.periodEnd = paidThrough(subscription, *result.planItem, records);
    result.endsAt = subscription.cancelAt;
    if (!result.endsAt && subscription.cancelAtPeriodEnd)
        result.endsAt = result.periodEnd;
    result.arrears = arrearsOf(subscription, records);
    if (result.arrears && result.arrears->since && app && app->graceDays)
        result.graceUntil = *result.arrears->since + std::chrono::days(*app->graceDays);
    result.state = stateOf(result, now);
    return result;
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
