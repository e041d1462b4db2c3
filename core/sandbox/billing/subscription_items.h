#pragma once

#include "sandbox/billing/invoices.h"

// A subscription's items and their periods. In flexible billing each item has its own interval.
namespace billhook::sandbox {

bool isClassic(const Resource& subscription);
Resource priceOf(const ObjectStore& store, const Resource& item);

/// A metered price has no quantity. Anything but a recurring price is an error about `param`.
Resource newItem(ObjectStore& store, const Resource& price, std::optional<qint64> quantity,
                 const QString& param);
/// Checks that the items can share an invoice. The first gives the subscription its currency, unless it has
/// one.
void setItems(const ObjectStore& store, Resource& subscription, Resources items);

/// What all items' periods have in common: the latest start and the earliest end.
Period sharedPeriodOf(const Resource& subscription);
qint64 lastPeriodEndOf(const Resource& subscription);
/// Gives every item this period, as in a trial.
void setPeriod(Resource& subscription, const Period& period);
/// Gives each item whose period is over one from now to its next end, counted from the billing anchor.
void beginPeriods(const ObjectStore& store, Resource& subscription);
/// Ends every item's period now, and counts the next ones from now.
void restartPeriods(const ObjectStore& store, Resource& subscription);
/// After a change of items: one that is new, or has a new interval, joins the period that the interval has.
void alignPeriods(const ObjectStore& store, const Resource& before, Resource& subscription);

/// The part of an amount for the item's whole period that falls after `from`.
qint64 remainderOf(qint64 amount, const Resource& item, qint64 from);
/// The lines billed in advance for the periods that begin now. A short period is prorated.
QList<Billable> periodLines(const ObjectStore& store, Resource& subscription);
/// The usage of a metered item in its current period, up to now.
Billable usageLine(const ObjectStore& store, const Resource& subscription, const Resource& item);
/// Of all metered items, or of those whose period is over.
QList<Billable> usageLines(const ObjectStore& store, const Resource& subscription, bool onlyDue = false);

} // namespace billhook::sandbox
