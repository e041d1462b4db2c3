#pragma once

#include "sandbox/life/plan_changes.h"
#include "sandbox/params.h"

// Reading the parameters that subscriptions, previews and checkouts share, so that a preview is built
// by the same code as the change.
namespace billhook::sandbox {

/// An inactive price is an error.
Resource priceOnSale(const ObjectStore& store, const Params& param);
/// The coupon id in `discounts[0][coupon]`, or empty.
QString couponIn(const Params& discounts);
void readDiscounts(ObjectStore& store, Resource& subscription, const Params& discounts);
/// For a subscription that has not begun: `trial_period_days`, `trial_end` and `trial_settings`.
void readTrial(const ObjectStore& store, Resource& subscription, const Params& params);

/// Not stored yet.
Resource readNewSubscription(ObjectStore& store, const QString& customerId, const Params& params);
/// The stored subscription with the changes laid over it, not stored yet.
Resource readChanges(ObjectStore& store, Resource subscription, const Params& params);
/// For the routes of those names, and for a preview of either.
Resource pauseAsAsked(ObjectStore& store, Resource subscription, const Params& params,
                      const QString& payment);
Resource resumeAsAsked(ObjectStore& store, Resource subscription, const Params& params,
                       const QString& payment);

Terms readTerms(const Params& params);

} // namespace billhook::sandbox
