#pragma once

#include "billing/apps.h"
#include "store/people.h"
#include "store/usage.h"
#include "sync/stripe_gateway.h"

namespace billhook {

/// Checks what an app reports, and gives it ready to store. Throws an Error for what Stripe would refuse.
UsageReport prepareUsage(store::Database& db, const App& app, const store::User& user,
                         const QString& meterKey, qint64 quantity, MaybeInstant at, Instant now);

/// Sets aside the waiting usage that can no longer be sent safely. It needs no connection.
void setAsideUnsafeUsage(store::Database& db, Instant now);
/// Sends what is waiting, each at most once. Throws at the first failure that a later try may get past.
/// Only one program may do either at a time.
void sendWaitingUsage(StripeGateway& stripe);

} // namespace billhook
