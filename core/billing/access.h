#pragma once

#include "billing/holdings.h"

namespace billhook {

enum class AccessSource { Subscription, Checkout, Lifetime, Grant, None };
template <>
struct Names<AccessSource> {
    static constexpr std::array all{"subscription", "checkout", "lifetime", "grant", "none"};
};

/// What one user may use in one app, at one moment.
struct Access {
    QString appId;
    QString userId;
    QString customerId;
    QString tier; ///< Empty only where the app is unknown.
    State state = State::None;
    AccessSource source = AccessSource::None;
    bool isFounder = false;

    /// Of `subscription`, `checkout`, `lifetime` and `grant`, the one that `source` names is set.
    std::optional<SubscriptionState> subscription;
    std::optional<EarlyCheckout> checkout;
    std::optional<Purchase> lifetime;
    std::optional<Grant> grant;

    MaybeInstant periodEnd() const { return subscription ? subscription->periodEnd : std::nullopt; }
    MaybeInstant endsAt() const;
    MaybeInstant graceUntil() const;
};

/// `holdings` belong to one user, or to one customer that has no user.
Access decideAccess(const QString& appId, const QString& userId, const Holdings& holdings, const Apps& apps,
                    Instant now);

} // namespace billhook
