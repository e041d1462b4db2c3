#pragma once

#include "sandbox/object_store.h"

// Drawing up invoices. Collecting them is in collection.h.
namespace billhook::sandbox {

/// Something to bill for.
struct Billable {
    qint64 amount = 0;
    QString currency{};
    QString description{};
    QString priceId{};
    qint64 quantity = 1;
    qint64 start = 0;
    qint64 end = 0;
    QString subscriptionId{};
    QString itemId{};
    bool proration = false;
};

/// A subscription's item at its full price, for its present period.
Billable billableOf(const ObjectStore& store, const Resource& item);
/// A pending item for the customer's next invoice. The result is not stored yet.
Resource newInvoiceItem(ObjectStore& store, const QString& customerId, const Billable& what);

/// The result has no lines and is not stored yet. `subscription` may be empty.
Resource newInvoice(ObjectStore& store, const QString& customerId, const Resource& subscription,
                    const QString& reason);
/// Adds to a draft invoice the customer's pending items that belong on it.
void takePendingItems(ObjectStore& store, Resource& invoice);
void addLine(ObjectStore& store, Resource& invoice, const Billable& what, const QString& invoiceItemId = {});
/// Works out discounts and totals from the lines.
void addUp(const ObjectStore& store, Resource& invoice);

/// Stores the draft of a subscription's invoice, with its pending items and its discount.
Resource draftInvoice(ObjectStore& store, Resource& subscription, const QString& reason,
                      const QList<Billable>& lines);
QString subscriptionIdOf(const Resource& invoice);

} // namespace billhook::sandbox
