#pragma once

#include "billing/sales/order.h"
#include "selling/buyers.h"

namespace billhook {

struct StartedCheckout {
    QString sessionId{};
    QString url{};
    PriceQuote quote{};
};

/// Makes no call to Stripe. Throws an Error that names the broken rule, or Refused for a sold-out plan.
Order orderFor(store::Database& db, const store::User& user, OrderRequest request, const QStringList& origins,
               Instant now);
/// The price ids that the app lists for the plan, tier, pack or price `wanted`, but that the mirror lacks.
QStringList unmirroredPrices(store::Database& db, const App& app, const QString& wanted);
/// Fetches the prices and their products from Stripe into the mirror.
void fetchListedPrices(StripeGateway& stripe, const QStringList& priceIds);

/// Throws what refuseSecondPurchase() throws.
StartedCheckout startCheckout(StripeGateway& stripe, const App& app, const Buyer& buyer, const Order& order);

struct CheckoutResult {
    QString subscriptionId{}; ///< Empty if there is no subscription yet.
    QString outcome{};        ///< unpaid, pending, paid or over
};

/// Reads a session and its subscription from Stripe, so that access is right before any webhook. Throws
/// Refused for another user's session.
CheckoutResult readCheckoutResult(StripeGateway& stripe, const store::User& user, const QString& sessionId);

} // namespace billhook
