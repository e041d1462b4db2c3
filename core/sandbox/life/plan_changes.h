#pragma once

#include "sandbox/life/subscriptions.h"

namespace billhook::sandbox {

/// How a change in the middle of a period is billed.
struct ProrationOptions {
    QString proration = "create_prorations";
    std::optional<qint64> prorationDate{};
    QString payment = "allow_incomplete";
    bool restartsPeriod = false;
};

/// Adds pending items, prorated by the second, for the rest of the period: a credit for each item of `before`
/// that `after` lacks, and a charge for each new item. Returns `after` with its billed amounts updated.
Resources prorate(ObjectStore& store, const Resource& before, Resources after,
                  const ProrationOptions& proration);
bool hasPendingItems(const ObjectStore& store, const Resource& subscription);

/// Stores the changed subscription, and bills the difference from the stored one.
Resource changeSubscription(ObjectStore& store, Resource changed, const ProrationOptions& proration);

/// Invoices the subscription's pending items and these lines now, and stores the subscription.
Resource invoiceNow(ObjectStore& store, Resource subscription, const QList<Billable>& lines,
                    const QString& paymentBehavior);

} // namespace billhook::sandbox
