#pragma once

#include "base/json_fields.h"
#include "billing/objects.h"

namespace billhook::stripe {

// The parts of Stripe's objects that only finance reads. What is odd in them is left unknown, and never
// keeps an event from being applied.

void readPricing(Price& price, const QJsonObject& json);
void readCouponTerms(Coupon& coupon, const QJsonObject& json);
void readDiscountTerms(Discount& discount, const QJsonObject& json);
void readInvoiceAmounts(Invoice& invoice, const QJsonObject& json);
void readPaymentLinks(Payment& payment, const QJsonObject& json);

/// By discount.
QMap<QString, qint64> discountAmountsIn(const QJsonObject& line);
QStringList discountIdsIn(const QJsonObject& json);

} // namespace billhook::stripe
