#pragma once

#include "billing/arrears.h"
#include "billing/ownership.h"
#include "billing/tier_choice.h"
#include "billing/unpaid.h"

namespace billhook {

enum class State { Trialing, Active, Grace, Lapsed, Paused, Ended, None };
template <>
struct Names<State> {
    static constexpr std::array all{"trialing", "active", "grace", "lapsed", "paused", "ended", "none"};
};

constexpr bool givesAccess(State state)
{
    return state == State::Trialing || state == State::Active || state == State::Grace;
}

/// One subscription, evaluated at one moment.
struct SubscriptionState {
    Subscription subscription;
    Owner owner;
    State state = State::None;

    std::optional<SubscriptionItem> planItem;
    QString productName; ///< Of `planItem`.
    /// What `planItem` costs for one interval in the subscription's currency, before discounts and tax.
    std::optional<Money> planPrice;

    /// The items that give access: the subscription's own, unless a change to them was declined.
    QList<SubscriptionItem> items;
    QString tier;     ///< Empty if no price, present or past, gives one.
    QString tierFrom; ///< The price or Checkout Session that gives the tier.
    TierChoice::Basis tierBasis = TierChoice::Basis::None;
    QString planId;      ///< The plan that gives the tier, if one does.
    qint64 quantity = 1; ///< How many of that plan.
    QStringList unknownPrices;
    bool isFounder = false;

    MaybeInstant periodEnd;
    MaybeInstant endsAt;
    MaybeInstant graceUntil;
    std::optional<Arrears> arrears;
    std::optional<FailedStart> failedStart;
    std::optional<DeclinedChange> declinedChange;
    bool customerDeleted = false;

    /// Whether the subscription ended, or was never paid and never will be.
    bool isOver() const { return state == State::Ended || subscription.status == u"incomplete_expired"; }
    bool hasUnknownPrice() const { return !unknownPrices.isEmpty() && !isOver(); }
    /// Whether it is paid for, and gives no tier although one is expected.
    bool isMissingTier(const Apps& apps) const
    {
        return givesAccess(state) && tier.isEmpty() && (findApp(apps, owner.appId) || hasUnknownPrice());
    }
    /// Whether Stripe goes on billing it, although its first payment failed and none has come since.
    bool isRunningUnpaid() const;
};

/// Whether evaluateSubscription() needs its earlier versions. Most subscriptions need only the newest.
bool needsHistory(const Subscription& subscription, const Catalog& catalog);

SubscriptionState evaluateSubscription(const Subscription& subscription, const Owner& owner,
                                       const CustomerRecords& records, const Catalog& catalog, Instant now);

} // namespace billhook
