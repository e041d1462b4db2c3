#pragma once

#include "billing/subscription_state.h"

namespace billhook {

/// The slowest bank debits take two weeks. Stripe keeps the event that tells of a failure for this long.
constexpr std::chrono::days longestClearing(30);

/// Until when an open invoice's payment is taken to be on its way, as a bank debit is for days. Empty if
/// none is. `payments` are the invoice's own, and `pendingCharges` all of its customer's. `held` may be null.
MaybeInstant clearingUntil(const Invoice& invoice, const SubscriptionState* held,
                           const CustomerRecords& records, const QList<Payment>& payments,
                           const QList<Payment>& pendingCharges);

} // namespace billhook
