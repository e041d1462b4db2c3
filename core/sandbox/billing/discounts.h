#pragma once

#include "sandbox/object_store.h"

namespace billhook::sandbox {

/// Makes a discount for a customer, subscription or invoice, and returns it. `source` names a `coupon` or a
/// `promotion_code`. Throws about `param` if that cannot be redeemed here.
Resource redeem(ObjectStore& store, const Resource& owner, const Resource& source, const QString& param);
/// Gives a subscription or invoice these discounts, and ends its others. A source may also name a `discount`
/// that the owner has, to keep it.
void setDiscounts(ObjectStore& store, Resource& owner, const Resources& sources, const QString& param);
void endDiscount(ObjectStore& store, const QString& discountId);
/// Throws about `param` if the promotion code needs a larger purchase.
void requireMinimum(const Resource& promotionCode, qint64 subtotal, const QString& currency,
                    const QString& param);

/// The discounts for an invoice: the subscription's, or else the customer's. Those that are for one invoice
/// end. `subscription` may be empty, and the caller must store it.
QJsonArray useDiscounts(ObjectStore& store, const QString& customerId, Resource& subscription);

/// Gives each line its `discount_amounts`, one discount after the other. Returns the total of each discount.
Resources spreadDiscounts(const ObjectStore& store, const Resource& invoice, Resources& lines);
/// An amount of this price, less the subscription's percentage discounts.
qint64 afterPercentages(const ObjectStore& store, const Resource& subscription, const Resource& price,
                        qint64 amount);

/// Runs when a coupon or promotion code expires.
void expireOffer(ObjectStore& store, Resource offer);

} // namespace billhook::sandbox
