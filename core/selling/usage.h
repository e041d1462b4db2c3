#pragma once

#include "billing/apps.h"
#include "store/people.h"
#include "store/usage.h"
#include "sync/stripe_gateway.h"

namespace billhook {

/// Validates an app's usage report, and returns it ready to store. Throws an Error if Stripe would refuse it.
UsageReport prepareUsage(store::Database& db, const App& app, const store::User& user,
                         const QString& meterKey, qint64 quantity, MaybeInstant at, Instant now);

/// Sets aside the waiting usage that can no longer be sent safely. It needs no connection.
void setAsideUnsafeUsage(store::Database& db, Instant now);
/// Sends the waiting usage reports, each at most once. Throws at the first failure that is worth retrying.
/// Only one program at a time may run this function or setAsideUnsafeUsage().
void sendWaitingUsage(StripeGateway& stripe);

} // namespace billhook
