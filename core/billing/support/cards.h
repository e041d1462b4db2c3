#pragma once

#include "billing/objects.h"

namespace billhook {

/// What is known of the ways in which one customer can pay. Each list is oldest first.
struct Wallet {
    QString defaultMethodId{};
    QList<PaymentMethod> saved{};
    /// What their last payments were made with, for a key or an endpoint that gives no payment methods.
    QList<PaymentMethod> used{};
};

/// The card that Stripe will charge for the subscription, which may be null. Where no default is known, it is
/// the newest card.
std::optional<Card> cardToCharge(const Wallet& wallet, const Subscription* subscription);

enum class CardExpiry { Later, NextMonth, ThisMonth, Expired };

CardExpiry expiryOf(const Card& card, Instant now);

} // namespace billhook
