#include "fixes/migration/eligibility.h"

#include "billing/pricing.h"
#include "billing/sales/offers.h"

namespace billhook {

void requireMigratable(const Price& from, const Price& to, bool schedules)
{
    if (from.id == to.id)
        throw Error(Text::tr("The old price and the new one are the same."));
    if (from.interval.isEmpty() || to.interval.isEmpty())
        throw Error(Text::tr("%1 is not a recurring price.").arg(from.interval.isEmpty() ? from.id : to.id));
    if (!to.active)
        throw Error(Text::tr("The price %1 is no longer sold.").arg(to.id));
    if (from.metered != to.metered)
        throw Error(Text::tr("One of the prices is metered, and the other is not."));
    if (!schedules && !haveSameInterval(from, to))
        throw Error(Text::tr("A new interval needs a schedule. Without one it would be billed at once."));
    if (!schedules && from.metered)
        throw Error(Text::tr("A metered price needs a schedule. Without one, the usage so far would get the "
                             "new price or be billed at once."));
}

const SubscriptionItem* itemWithPrice(const Subscription& subscription, const QString& priceId)
{
    const auto found = std::ranges::find_if(
        subscription.items, [&](const SubscriptionItem& item) { return item.price.id == priceId; });
    return found == subscription.items.end() ? nullptr : &*found;
}

std::optional<Exclusion> exclusionOf(const SubscriptionState& held,
                                     const std::optional<stripe::ComingChange>& coming, const Price& from,
                                     const Price& to)
{
    using enum Exclusion;
    const Subscription& subscription = held.subscription;
    const bool hasOld = itemWithPrice(subscription, from.id) != nullptr;
    const bool hasNew = itemWithPrice(subscription, to.id) != nullptr;
    const bool willMove = coming && coming->priceIds.contains(to.id) && !coming->priceIds.contains(from.id);
    const std::array rules{
        std::pair(held.isOver(), Ended), std::pair(hasOld ? willMove : hasNew, AlreadyMoved),
        std::pair(!hasOld, OtherPrice), std::pair(held.isFounder, Founder),
        std::pair(held.endsAt.has_value(), Cancelling), std::pair(subscription.status == u"paused", Paused),
        std::pair(subscription.status == u"incomplete", Incomplete),
        std::pair(coming.has_value(), OtherChange),
        std::pair(!isSoldIn(to, currencyOf(subscription)), OtherCurrency),
        // Stripe takes each price once, and a new interval would restart the other items' periods.
        std::pair(hasNew || (subscription.items.size() > 1 && !haveSameInterval(from, to)), OtherItems)};
    const auto* const first = std::ranges::find_if(rules, [](const auto& rule) { return rule.first; });
    return first == rules.end() ? std::nullopt : std::optional(first->second);
}

QString exclusionText(Exclusion exclusion)
{
    const std::array words{Text::tr("Already moved"),
                           Text::tr("The subscription has ended"),
                           Text::tr("No longer on the old price"),
                           Text::tr("Has the founder rate"),
                           Text::tr("Set to cancel"),
                           Text::tr("The subscription is paused"),
                           Text::tr("The first payment has not gone through"),
                           Text::tr("Another change is scheduled"),
                           Text::tr("Billed in a currency that the new price lacks"),
                           Text::tr("Its other items do not go with the new price")};
    return words.at(static_cast<size_t>(exclusion));
}

} // namespace billhook
