#pragma once

#include "sandbox/life/invoices.h"

// A subscription's life. All its items share one interval, and so one period.
namespace billhook::sandbox {

/// The result has no items and is not stored yet.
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
/// Starts a period that runs from now to the next period end, counted from the billing anchor.
void beginPeriod(const ObjectStore& store, Resource& subscription);
/// The lines billed in advance for the current period.
QList<Billable> periodLines(const ObjectStore& store, const Resource& subscription);
/// The lines for metered usage in the current period, up to now.
QList<Billable> usageLines(const ObjectStore& store, const Resource& subscription);

/// Stores the subscription and bills its first period, which is a trial if `trial_end` is set.
Resource startSubscription(ObjectStore& store, Resource subscription, const QString& paymentBehavior,
                           const QList<Billable>& extras = {});
/// Stores a change, and schedules the next processDueSubscription().
Resource saveSubscription(ObjectStore& store, Resource subscription);
/// Begins the next period and drafts its invoice.
Resource renewSubscription(ObjectStore& store, Resource subscription);
Resource pauseSubscription(ObjectStore& store, Resource subscription, const QString& reason);
Resource endSubscription(ObjectStore& store, Resource subscription, const QString& reason);
void processDueSubscription(ObjectStore& store, Resource subscription);

} // namespace billhook::sandbox
