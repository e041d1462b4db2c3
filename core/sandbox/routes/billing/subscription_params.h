#pragma once

#include "sandbox/billing/plan_changes.h"
#include "sandbox/routes/routes.h"

// Reading the parameters that subscriptions, previews and checkouts share, so that a preview is built
// by the same code as the change.
namespace billhook::sandbox {

/// Classic before clover and flexible since, unless `params` says which.
void readBillingMode(const Call& call, const Params& params, Resource& into);
/// `collection_method`, with `days` as the time to pay an invoice that is sent.
void readCollectionMethod(const Params& params, const Params& days, Resource& into, const char* daysKey);
/// For a subscription that has not begun: its trial, and its billing anchor.
void readStart(const Call& call, const Params& params, Resource& subscription);
void readDiscounts(ObjectStore& store, const Params& discounts, Resource& subscription);
/// Adds, changes or removes one of the items.
void readItem(const Call& call, const Params& given, const QString& itemId, Resources& items);
/// What an invoice item, or one of `add_invoice_items`, is for.
Billable readBillable(const Call& call, const Params& params, const QString& currency);

/// The results are not stored yet.
Resource readNewSubscription(const Call& call, const QString& customerId, const Params& params);
Resource readChanges(const Call& call, Resource subscription, const Params& params);
ProrationOptions readProration(const Params& params);

} // namespace billhook::sandbox
