#pragma once

#include "sandbox/billing/collection.h"
#include "sandbox/billing/subscription_items.h"

// A subscription's life, from its start through its renewals to its end.
namespace billhook::sandbox {

/// The result has no items and is not stored yet.
Resource newSubscription(ObjectStore& store, const QString& customerId);
/// Gives a new subscription its first period, which is a trial if `trial_end` is set.
void beginFirstPeriod(const ObjectStore& store, Resource& subscription);
/// Stores the subscription and bills its first period. With `_skips_short_period`, one that is short is free.
Resource startSubscription(ObjectStore& store, Resource subscription, const Collection& collection,
                           const QList<Billable>& extras = {});
/// Stores a change, and schedules the next processDueSubscription().
Resource saveSubscription(ObjectStore& store, Resource subscription);
/// Applies `trial_settings` to a trial that ends with no payment method. Returns whether that ended or paused
/// it.
bool endTrialWithoutMethod(ObjectStore& store, const Resource& subscription);
Resource pauseSubscription(ObjectStore& store, Resource subscription, const QString& reason);
Resource endSubscription(ObjectStore& store, Resource subscription, const QString& reason);

/// Moves the clock to the next renewal, and returns its invoice. Empty if there is none. Roll it back
/// afterwards.
Resource rehearseRenewal(ObjectStore& store, Resource subscription);
void processDueSubscription(ObjectStore& store, Resource subscription);
/// Runs when a discount of a subscription or a customer ends.
void processDueDiscount(ObjectStore& store, const Resource& discount);

} // namespace billhook::sandbox
