#include "billing/subscription_state.h"

#include "billing/plan_item.h"
#include "billing/pricing.h"

namespace billhook {
namespace {

void describePlan(SubscriptionState& result, const App* app, const CustomerRecords& records,
                  const Catalog& catalog)
{
    const Subscription& subscription = result.subscription;
    const SubscriptionItem* item = planItemOf(subscription.items, app, catalog);
    if (!item)
        return;
    result.planItem = *item;
    result.productName = catalog.productNameOf(item->price);
    result.isFounder = catalog.isFounderPrice(item->price, app);
    const QString currency = currencyOf(subscription);
    const Fraction amount = periodAmountOf(*item, currency, records.invoices, catalog);
    if (const std::optional<qint64> minor = amount.rounded(); minor && !item->price.metered)
        result.planPrice = Money{*minor, currency};
}

void decideTier(SubscriptionState& result, const App& app, const CustomerRecords& records,
                const Catalog& catalog)
{
    TierChoice choice = chooseTier(result.subscription, app, records, catalog);
    if (result.declinedChange) {
        Subscription before = result.subscription;
        before.items = result.declinedChange->paidItems;
        const TierChoice paid = chooseTier(before, app, records, catalog);
        // Someone who asked for less gets less, paid or not.
        if (!paid.tier.isEmpty() && app.tierRank(paid.tier) <= app.tierRank(choice.tier)) {
            choice = paid;
            result.items = before.items;
        }
    }
    if (choice.tier.isEmpty())
        return;
    result.tier = choice.tier;
    result.tierFrom = choice.from;
    result.tierBasis = choice.basis;
    result.planId = choice.planId;
    result.isFounder = choice.isFounder || (result.isFounder && choice.basis == TierChoice::Basis::Earlier);

    const QList<SubscriptionItem>& items = result.items;
    const auto giver =
        std::ranges::find(items, choice.from, [](const SubscriptionItem& item) { return item.price.id; });
    if (const SubscriptionItem* item = giver == items.end() ? planItemOf(items, &app, catalog) : &*giver)
        result.quantity = item->quantity.value_or(1);
}

MaybeInstant graceEndOf(const SubscriptionState& facts, const App* app)
{
    const MaybeInstant paidUntil = facts.declinedChange ? facts.declinedChange->paidUntil : std::nullopt;
    if (facts.subscription.status == u"unpaid")
        return paidUntil;
    if (!facts.arrears || !facts.arrears->since || !app || !app->graceDays)
        return std::nullopt;
    return std::max(paidUntil, MaybeInstant(*facts.arrears->since + std::chrono::days(*app->graceDays)));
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
    if (facts.isRunningUnpaid())
        return State::None;
    if (facts.arrears || facts.graceUntil)
        return facts.graceUntil && *facts.graceUntil <= now ? State::Lapsed : State::Grace;

    static const QHash<QString, State> byStatus{{"trialing", State::Trialing},
                                                {"active", State::Active},
                                                {"past_due", State::Active},
                                                {"unpaid", State::Lapsed},
                                                {"paused", State::Paused}};
    return byStatus.value(status, State::None);
}

} // namespace

bool SubscriptionState::isRunningUnpaid() const
{
    return failedStart && !failedStart->paidFrom && !isOver()
           && (subscription.status == u"active" || subscription.status == u"past_due");
}

bool needsHistory(const Subscription& subscription, const Catalog& catalog)
{
    const auto givesTier = [&](const SubscriptionItem& item) {
        const App* app = findApp(catalog.apps, catalog.appIdOf(item.price));
        return app && !catalog.tierOf(item.price, *app).isEmpty();
    };
    const auto isKnown = [&](const SubscriptionItem& item) {
        const App* app = findApp(catalog.apps, catalog.appIdOf(item.price));
        return givesTier(item) || catalog.isIgnored(item.price)
               || (app && isExtra(item.price, *app, catalog, true));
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
    result.items = subscription.items;
    result.unknownPrices = unknownPricesIn(subscription.items, app, catalog);
    result.failedStart = failedStartOf(subscription, records);
    result.declinedChange = declinedChangeOf(subscription, records, catalog);
    describePlan(result, app, records, catalog);
    if (app)
        decideTier(result, *app, records, catalog);

    if (result.planItem)
        result.periodEnd = paidThrough(subscription, *result.planItem, records);
    result.endsAt = subscription.cancelAt;
    if (!result.endsAt && subscription.cancelAtPeriodEnd)
        result.endsAt = result.periodEnd;
    result.arrears = arrearsOf(subscription, records);
    result.graceUntil = graceEndOf(result, app);
    result.state = stateOf(result, now);
    return result;
}

} // namespace billhook
