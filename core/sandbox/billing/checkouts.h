#pragma once

#include "sandbox/payments/intents.h"

// A Checkout Session has its lines in `_lines`, and what it will make in `_subscription` or `_intent`.
namespace billhook::sandbox {

/// What the buyer gives on the page.
struct Buyer {
    QString methodId{}; ///< Empty if no payment method is asked for.
    QString email{};
    QString name{};
    QString country{};
    QString taxId{};
    Confirmation how{};
};

/// Works out the session's totals and its lines' amounts, as they would be billed to this buyer now.
void priceSession(ObjectStore& store, Resource& session, const Buyer& buyer);
bool asksForMethod(const Resource& session);
/// Pays for the session, and makes what it sells. Throws a card error if the method is declined, after which
/// the session is still open. A bank debit completes it unpaid.
Resource completeCheckout(ObjectStore& store, Resource session, const Buyer& buyer);
/// For when a bank debit has cleared or failed.
void followCheckoutPayment(ObjectStore& store, const Resource& intent);
Resource expireCheckout(ObjectStore& store, Resource session);

} // namespace billhook::sandbox
