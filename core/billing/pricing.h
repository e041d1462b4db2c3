#pragma once

#include "base/fraction.h"
#include "billing/catalog.h"

// What a price comes to, before discounts and tax.
namespace billhook {

/// The currency that the subscription is billed in, which need not be its prices' own.
QString currencyOf(const Subscription& subscription);

Fraction periodsInAMonth(const Price& price);

/// What `quantity` of a price comes to for one interval. Unknown for tiers or a currency that the mirror
/// lacks.
Fraction listAmountOf(const Price& price, qint64 quantity, const QString& currency);
Fraction monthlyListValue(const Price& price, qint64 quantity, const QString& currency);

/// The mirrored price of an item, unless that is only the stub of a deleted one.
const Price& priceOf(const SubscriptionItem& item, const Catalog& catalog);

/// As listAmountOf(), or else by what the subscription's invoices charged for the price.
Fraction periodAmountOf(const SubscriptionItem& item, const QString& currency, const QList<Invoice>& invoices,
                        const Catalog& catalog);

/// The invoice's lines, with Stripe's separate lines for each tier of a price merged into one.
QList<InvoiceLine> linesByPrice(const Invoice& invoice);

} // namespace billhook
