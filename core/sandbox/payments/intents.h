#pragma once

#include "sandbox/object_store.h"

// PaymentIntents and SetupIntents. What their outcomes do to an invoice is in billing/collection.h.
namespace billhook::sandbox {

/// The circumstances of one attempt.
struct Confirmation {
    bool offSession = false;
    /// A card that asks for 3-D Secure is declined, instead of waiting for the customer.
    bool failsOnAction = false;
    bool isAuthenticated = false;
    QString returnUrl{};
    qint64 debitSeconds = 3 * day;
};

/// Stores a new `payment_intent` or `setup_intent`.
Resource createIntent(ObjectStore& store, const QString& kind, const QJsonObject& fields);
/// Returns the intent as the attempt left it. A declined one requires a payment method again.
Resource confirmIntent(ObjectStore& store, Resource intent, const Resource& method, const Confirmation& how);
/// The customer's answer to 3-D Secure.
Resource authenticateIntent(ObjectStore& store, const Resource& intent, bool passes);
Resource capturePayment(ObjectStore& store, Resource intent, qint64 amount);
Resource cancelIntent(ObjectStore& store, Resource intent, const QString& reason);
/// A bank debit clears or fails, and an authorization that was not captured lapses.
Resource processDuePayment(ObjectStore& store, Resource intent);

/// Why the last attempt failed. Empty if it did not.
Resource lastFailureOf(const Resource& intent);
QString authenticationUrl(const ObjectStore& store, const QString& id);

} // namespace billhook::sandbox
