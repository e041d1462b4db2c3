#pragma once

#include "billing/sales/order.h"
#include "selling/buyers.h"

namespace billhook {

/// Asks Stripe whether the order would make the user pay twice, and expires their open checkouts for a
/// subscription. Throws Refused: with a portal link as `manageUrl` for a user who already subscribes, and
/// with the `reason` `payment_pending` while their last payment for the same has not settled.
void refuseSecondPurchase(StripeGateway& stripe, const App& app, const store::User& user, const Order& order);

} // namespace billhook
