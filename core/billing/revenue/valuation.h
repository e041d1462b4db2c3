#pragma once

#include "billing/pricing.h"

namespace billhook {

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
    QString currency() const { return currencyOf(newest); }
};

} // namespace billhook
