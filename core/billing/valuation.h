#pragma once

#include "base/fraction.h"
#include "billing/catalog.h"

namespace billhook {

/// What `quantity` of a price comes to in a month, before discounts. Unknown for tiers or a currency that
/// the mirror lacks.
Fraction monthlyListValue(const Price& price, qint64 quantity, const QString& currency);

/// Its lines, with those that Stripe writes for each tier of a price made into one.
QList<InvoiceLine> linesByPrice(const Invoice& invoice);

/// Says what one subscription is worth a month. Where the mirror lacks a price's tiers or a discount's
/// coupon, it goes by what the subscription's invoices charged for them.
struct Valuer {
    const Catalog& catalog;
    const QHash<QString, Discount>& discounts; ///< Each with its coupon, where that is known.
    const Subscription& newest;
    const QList<Invoice>& invoices;

    /// Less the recurring discounts that are in force then, and any tax in its prices. Empty if it cannot be
    /// valued.
    std::optional<qint64> mrrOf(const QList<SubscriptionItem>& items, QStringList discountIds,
                                Instant at) const;
    /// When any discount begins or ends.
    QList<Instant> discountChanges() const;
    QString currency() const;
};

} // namespace billhook
