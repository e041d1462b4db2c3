#pragma once

#include "base/names.h"

#include <QList>

namespace billhook {

/// The kinds of Stripe object that Billhook mirrors, in the order in which a sync lists them: parents first.
/// kind_info.cpp describes each.
enum class Kind {
    Product,
    Price,
    Coupon,
    PromotionCode,
    Discount,
    Customer,
    PaymentMethod,
    TaxId,
    Subscription,
    Schedule,
    Invoice,
    Checkout,
    InvoicePayment,
    Charge,
    Refund,
    CreditNote,
    Dispute,
};

const QList<Kind>& allKinds();

/// Stripe's name for the kind, as in an object's `object` field. It is also the stored name.
QString nameOf(Kind kind);
template <>
std::optional<Kind> named<Kind>(const QString& name);

} // namespace billhook
