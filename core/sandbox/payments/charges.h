#pragma once

#include "sandbox/object_store.h"

namespace billhook::sandbox {

/// Charges the method, and stores the charge: succeeded, failed, or pending for a bank debit. `order` is a
/// PaymentIntent, or has the same fields. A failed charge has the reason in `_failure`.
Resource chargeMethod(ObjectStore& store, const Resource& order, const Resource& method,
                      bool isAuthenticated);
/// Ends a bank debit's wait, as its test account says.
Resource settleDebit(ObjectStore& store, Resource charge);
/// Takes the amount from an authorization, and releases the rest.
Resource captureCharge(ObjectStore& store, Resource charge, qint64 amount);

/// With no amount, all that is left. `fields` go on the refund.
Resource refundCharge(ObjectStore& store, Resource charge, std::optional<qint64> amount,
                      const Resource& fields);
/// Runs when a refund of one of the test cards for late refunds is due.
void processDueRefund(ObjectStore& store, Resource refund);

} // namespace billhook::sandbox
