#pragma once

#include "fixes/preview.h"

// A refund that names a customer and some of their payments. It stands for one refund of each.
namespace billhook {

FixOption paymentsOption();

/// A payment that failed, is pending or is disputed cannot be refunded.
bool isRefundable(const store::PaymentRow& payment);
/// Newest first.
QList<store::PaymentRow> refundablePayments(store::Database& db, const QString& customerId);

/// Other requests stay as they are.
QList<FixRequest> withOneRefundEach(const QList<FixRequest>& requests);
/// Throws an Error if the previews show that a payment which `request` chooses is another customer's.
void requireOwnPayments(const FixRequest& request, const QList<Preview>& previews);

} // namespace billhook
