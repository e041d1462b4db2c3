#pragma once

#include "base/json_fields.h"
#include "billing/objects.h"

namespace billhook::stripe {

// Reads the fields of Stripe's objects that only finance needs. A malformed value is left unknown, and never
// keeps an event from being applied.

/// The id in a field that is an id, or a whole object.
QString idIn(const QJsonValue& reference);
MaybeInstant instantIn(const QJsonValue& seconds);

void readPricing(Price& price, const QJsonObject& json);
void readCouponTerms(Coupon& coupon, const QJsonObject& json);
void readDiscountTerms(Discount& discount, const QJsonObject& json);
void readInvoiceAmounts(Invoice& invoice, const QJsonObject& json);
void readPaymentLinks(Payment& payment, const QJsonObject& json);

/// The amounts taken off an invoice line, by discount id.
QMap<QString, qint64> discountAmountsIn(const QJsonObject& line);
QStringList discountIdsIn(const QJsonObject& json);

} // namespace billhook::stripe
