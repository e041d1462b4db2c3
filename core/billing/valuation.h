#pragma once

#include "base/fraction.h"
#include "billing/catalog.h"

namespace billhook {

/// What `quantity` of a price comes to in a month, before discounts. Unknown for tiers or a currency that
/// the mirror lacks.
Fraction monthlyListValue(const Price& price, qint64 quantity, const QString& currency);

/// The invoice's lines, with Stripe's separate lines for each tier of a price merged into one.
QList<InvoiceLine> linesByPrice(const Invoice& invoice);

/// Computes one subscription's MRR. Where the mirror lacks a price's tiers or a discount's coupon, it uses
/// what the subscription's invoices charged for them.
struct Valuer {
    const Catalog& catalog;
    const QHash<QString, Discount>& discounts; ///< Each with its coupon, where that is known.
    const Subscription& newest;
    const QList<Invoice>& invoices;

    /// MRR net of the recurring discounts in force at `at`, and of tax included in prices. Empty if unknown.
    std::optional<qint64> mrrOf(const QList<SubscriptionItem>& items, QStringList discountIds,
                                Instant at) const;
    /// When any discount begins or ends.
    QList<Instant> discountChanges() const;
    QString currency() const;
};

} // namespace billhook
