#pragma once

#include "billing/order.h"
#include "selling/buyers.h"

namespace billhook {

struct StartedCheckout {
    QString sessionId{};
    QString url{};
    PriceQuote quote{};
};

/// Asks Stripe nothing. Throws an Error that names the broken rule, or Refused for a sold-out plan.
Order orderFor(store::Database& db, const store::User& user, OrderRequest request, const QStringList& origins,
               Instant now);
/// What the mirror lacks of the prices that the app lists for a plan, tier, pack or price of this name.
QStringList unmirroredPrices(store::Database& db, const App& app, const QString& wanted);
/// With their products.
void fetchListedPrices(StripeGateway& stripe, const QStringList& priceIds);

/// Throws Refused, with a portal link as `manageUrl`, for a user who already subscribes.
StartedCheckout startCheckout(StripeGateway& stripe, const App& app, const Buyer& buyer, const Order& order);

struct CheckoutResult {
    QString subscriptionId{}; ///< If there is one yet.
    QString outcome{};        ///< unpaid, pending, paid or over
};

/// Reads a session and its subscription from Stripe, so that access is right before any webhook.
/// Another user's session is Refused.
CheckoutResult readCheckoutResult(StripeGateway& stripe, const store::User& user, const QString& sessionId);

} // namespace billhook
