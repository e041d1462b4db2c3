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

/// The result is not stored yet.
Resource readNewSubscription(ObjectStore& store, const QString& customerId, const Params& params);
/// Returns the subscription with the requested changes applied. The result is not stored yet.
Resource readChanges(ObjectStore& store, Resource subscription, const Params& params);
/// pauseAsAsked() and resumeAsAsked() serve the pause and resume routes, and previews of them.
Resource pauseAsAsked(ObjectStore& store, Resource subscription, const Params& params,
                      const QString& payment);
Resource resumeAsAsked(ObjectStore& store, Resource subscription, const Params& params,
                       const QString& payment);

ProrationOptions readProration(const Params& params);

} // namespace billhook::sandbox
