#pragma once

#include "billing/versions/version_order.h"
#include "store/database.h"

namespace billhook::store {

/// Loads one customer's discounts once, for all of its subscriptions. Must not outlive its transaction.
class DiscountLoader {
public:
    DiscountLoader(Database& db, const QString& customerId);

    /// The discounts that may apply to a subscription, by id. Each has its coupon, where that is known.
    QHash<QString, Discount> discountsOf(const QList<Version>& subscription, const QList<Invoice>& invoices);

private:
    void findCoupon(Discount& discount);

    Database& m_db;
    QList<Version> m_customer;
    QHash<QString, QList<Discount>> m_bySubscription; ///< Under no id, those that name none.
    QHash<QString, QList<Version>> m_coupons;
};

} // namespace billhook::store
