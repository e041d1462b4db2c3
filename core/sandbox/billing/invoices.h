#pragma once

#include "sandbox/billing/pricing.h"

// Drawing up invoices. Collecting them is in collection.h.
namespace billhook::sandbox {

/// Something to bill for.
struct Billable {
    qint64 amount = 0;
    QString currency{};
    QString description{};
    QString priceId{};
    qint64 quantity = 1;
    Period period{};
    QString subscriptionId{};
    QString itemId{};
    bool proration = false;
    QStringList taxRateIds{};
    Resource fields{}; ///< More for the line or invoice item, such as `metadata`.
};

/// So much of a price, now. The price must have the currency.
Billable billableOf(const ObjectStore& store, const Resource& price, qint64 quantity,
                    const QString& currency);
/// A subscription's item at its full price, for its present period.
Billable billableOf(const ObjectStore& store, const Resource& subscription, const Resource& item);
/// A pending item for the customer's next invoice. The result is not stored yet.
Resource newInvoiceItem(ObjectStore& store, const QString& customerId, const Billable& what);
Billable billableOf(const Resource& invoiceItem);
Resources pendingItemsOf(const ObjectStore& store, const Resource& subscription);

/// The result has no lines and is not stored yet. `subscription` may be empty.
Resource newInvoice(ObjectStore& store, const QString& customerId, const Resource& subscription,
                    const QString& reason);
/// Adds to a draft invoice the customer's pending items that belong on it.
void takePendingItems(ObjectStore& store, Resource& invoice);
void addLine(ObjectStore& store, Resource& invoice, const Billable& what, QString invoiceItemId = {});
QString invoiceItemIdOf(const Resource& line);
/// Works out a draft's discounts, taxes and totals, from its lines and its customer as they are now.
void addUp(ObjectStore& store, Resource& invoice);

/// Stores the draft of a subscription's invoice, with its pending items and its discounts.
Resource draftInvoice(ObjectStore& store, Resource& subscription, const QString& reason,
                      const QList<Billable>& lines);
QString subscriptionIdOf(const Resource& invoice);
/// Oldest first.
Resources invoicesOf(const ObjectStore& store, const Resource& subscription);

} // namespace billhook::sandbox
