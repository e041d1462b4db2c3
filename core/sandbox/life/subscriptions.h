#pragma once

#include "sandbox/life/invoices.h"

// A subscription's life. All its items share one interval, and so one period.
namespace billhook::sandbox {

/// Not stored yet, and without items.
Resource newSubscription(ObjectStore& store, const QString& customerId);
/// A metered price has no quantity. Anything but a recurring price is an error about `param`.
Resource newItem(ObjectStore& store, const Resource& price, std::optional<qint64> quantity,
                 const QString& param);
/// Checks that the items can share an invoice, and gives them the subscription's period.
void setItems(const ObjectStore& store, Resource& subscription, Resources items);
/// An empty coupon id removes the discount.
void setCoupon(ObjectStore& store, Resource& subscription, const QString& couponId, const QString& param);

qint64 periodStartOf(const Resource& subscription);
qint64 periodEndOf(const Resource& subscription);
void setPeriod(Resource& subscription, qint64 start, qint64 end);
/// From now to the next end that its anchor gives.
void beginPeriod(const ObjectStore& store, Resource& subscription);
/// What its present period costs ahead.
QList<Billable> periodLines(const ObjectStore& store, const Resource& subscription);
/// What was metered in its present period up to now.
QList<Billable> usageLines(const ObjectStore& store, const Resource& subscription);

/// Stores it and bills its first period. A `trial_end` that is set makes that a trial.
Resource startSubscription(ObjectStore& store, Resource subscription, const QString& paymentBehavior,
                           const QList<Billable>& extras = {});
/// Stores a change, and sets when it is next woken.
Resource saveSubscription(ObjectStore& store, Resource subscription);
/// Begins the next period and drafts its invoice.
Resource renewSubscription(ObjectStore& store, Resource subscription);
Resource pauseSubscription(ObjectStore& store, Resource subscription, const QString& reason);
Resource endSubscription(ObjectStore& store, Resource subscription, const QString& reason);
void wakeSubscription(ObjectStore& store, Resource subscription);

} // namespace billhook::sandbox
