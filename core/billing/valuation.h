#pragma once

#include "billing/catalog.h"
#include "billing/fraction.h"

namespace billhook {

/// What `quantity` of a price comes to in a month, before discounts. Unknown for tiers or a currency that
/// the mirror lacks.
Fraction monthlyListValue(const Price& price, qint64 quantity, const QString& currency);

/// Says what one subscription is worth a month. Where the mirror lacks a price's tiers or a discount's
/// coupon, it goes by what the subscription's invoices charged for them.
struct Valuer {
    const Catalog& catalog;
    const QHash<QString, Discount>& discounts; ///< Each with its coupon, where that is known.
    const Subscription& newest;
    const QList<Invoice>& invoices;

    /// Less the recurring discounts that are in force then. Empty if it cannot be valued.
    std::optional<qint64> mrrOf(const QList<SubscriptionItem>& items, QStringList discountIds,
                                Instant at) const;
    /// When any discount begins or ends.
    QList<Instant> discountChanges() const;
    QString currency() const;
};

} // namespace billhook
