#pragma once

#include "billing/objects.h"

namespace billhook::stripe {

// The fields that only support reads. A value of the wrong type reads as empty, so that it cannot keep an
// object from giving access.

void readPayer(Customer& customer, const QJsonObject& json);
void readCollection(Subscription& subscription, const QJsonObject& json);
/// For a charge or a dispute.
void readPaymentDetails(Payment& payment, const QJsonObject& json);
/// `holder` is a payment method, or a charge's `payment_method_details`.
Card cardIn(const QJsonValue& holder);

} // namespace billhook::stripe
