#pragma once

#include "services/fetcher.h"
#include "services/reconcile.h"

namespace billhook {

/// The mirror's own findings, and where it differs from Stripe. What is read is compared and not stored.
/// A list that Stripe refuses leaves the result incomplete.
Reconciliation reconcileWithStripe(Fetcher& stripe);

} // namespace billhook
