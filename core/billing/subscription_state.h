#pragma once

#include "billing/arrears.h"
#include "billing/ownership.h"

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
    QString tier;     ///< Empty if no price, present or past, gives one.
    QString tierFrom; ///< The price or Checkout Session that gives the tier.
    QStringList unknownPrices;
    bool isFounder = false;

    MaybeInstant periodEnd;
    MaybeInstant endsAt;
    MaybeInstant graceUntil;
    std::optional<Arrears> arrears;
    bool customerDeleted = false;

    /// Whether the subscription ended, or was never paid and never will be.
    bool isOver() const { return state == State::Ended || subscription.status == u"incomplete_expired"; }
    /// The list price of the plan for one interval, where it has a plain one.
    std::optional<Money> planPrice() const;
};

/// Whether evaluateSubscription() needs its earlier versions. Most subscriptions need only the newest.
bool needsHistory(const Subscription& subscription, const Catalog& catalog);

SubscriptionState evaluateSubscription(const Subscription& subscription, const Owner& owner,
                                       const CustomerRecords& records, const Catalog& catalog, Instant now);

/// The tier that a checkout's metadata names, by tier or by plan, else the app's only paid tier.
QString tierOfCheckout(const Checkout& checkout, const App& app);

} // namespace billhook
