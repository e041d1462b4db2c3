#pragma once

#include "base/money.h"
#include "stripe/request.h"

// The Stripe requests of the fixes that change a customer, or make something for one customer alone.
namespace billhook::stripe {

Request updateCustomer(const QString& customerId, const QJsonObject& details);
/// It also cancels the customer's subscriptions.
Request deleteCustomer(const QString& customerId);

Request addTaxId(const QString& customerId, const QString& type, const QString& value);
Request removeTaxId(const QString& customerId, const QString& taxId);

Request removeCustomerDiscount(const QString& customerId);
/// Stripe ignores the case. Several customers can each have a code of the same text.
Request activePromotionCodes(const QString& code);
/// A coupon that can be redeemed once. `terms` has Stripe's fields for its amount and duration.
Request createSingleCoupon(const QString& id, QJsonObject terms);

/// An invoice of one line.
struct OneOffTerms {
    QString customerId{};
    Money amount{};
    QString description{};
    QString methodId{}; ///< The payment method or source to charge. Empty if the invoice is sent instead.
    bool hasAutomaticTax = false;

    bool isSent() const { return methodId.isEmpty(); }
};

constexpr int daysToPayOneOff = 30;

/// An empty draft, which takes no pending item or discount, and which Stripe never collects by itself.
Request createOneOffInvoice(const OneOffTerms& terms);
Request addOneOffLine(const QString& invoiceId, const OneOffTerms& terms);
/// Whether createOneOffInvoice() made the invoice for that amount, and it is not void.
bool isOneOffInvoice(const QJsonObject& invoice, const Money& amount);
Request payOneOff(const QString& invoiceId, const OneOffTerms& terms);
/// Changes nothing until it is given metadata.
Request updateInvoice(const QString& invoiceId);
Request deleteDraftInvoice(const QString& invoiceId);

} // namespace billhook::stripe
