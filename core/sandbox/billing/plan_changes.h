#pragma once

#include "sandbox/billing/subscriptions.h"

namespace billhook::sandbox {

/// How a change in the middle of a period is billed.
struct ProrationOptions {
    QString proration = "create_prorations";
    std::optional<qint64> prorationDate{};
    bool restartsPeriod = false;
    Collection collection{};
};

/// Adds pending items, prorated by the second, for the rest of each period: a credit for each item of
/// `before` that `after` lacks, and a charge for each new item. Returns `after` with its billed amounts
/// updated.
Resources prorate(ObjectStore& store, const Resource& before, Resources after,
                  const ProrationOptions& options);
/// Whether an item has an interval that none had before.
bool hasNewInterval(const ObjectStore& store, const Resource& before, const Resource& changed);

/// Stores the changed subscription, and bills the difference from the stored one.
Resource changeSubscription(ObjectStore& store, Resource changed, const ProrationOptions& options);
/// Bills a paused subscription's new period. It stays paused until that invoice is paid, or with the behavior
/// `resume_on_payment_attempt` until someone tries to pay it.
Resource resumeSubscription(ObjectStore& store, Resource subscription, const QString& behavior,
                            const ProrationOptions& options);

/// Invoices the subscription's pending items and these lines now, and stores the subscription.
Resource invoiceNow(ObjectStore& store, Resource subscription, const QList<Billable>& lines,
                    const Collection& collection);

} // namespace billhook::sandbox
