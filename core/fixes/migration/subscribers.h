#pragma once

#include "billing/objects.h"
#include "sync/job_context.h"

// Brings the mirror up to date with what a price migration depends on.
namespace billhook {

struct Subscriber {
    QString subscriptionId{};
    QString customerId{};
};

/// `name` is an id or a lookup key. Throws an Error if Stripe has no such price.
Price fetchPriceNamed(JobContext& context, const QString& name);

/// Reads the subscriptions on that price that are not cancelled, with their schedules and coupons.
QList<Subscriber> fetchSubscribers(JobContext& context, const QString& priceId, const Progress& progress);

} // namespace billhook
