#pragma once

#include "base/json_fields.h"
#include "billing/objects.h"

namespace billhook::stripe {

// The kinds that only support reads.

void readOwnFields(PromotionCode& code, const Fields& fields);
void readOwnFields(PaymentMethod& method, const Fields& fields);
void readOwnFields(TaxId& taxId, const Fields& fields);

// The fields that only support reads. A value of the wrong type reads as empty, so that it cannot keep an
// object from giving access.

void readPayer(Customer& customer, const QJsonObject& json);
void readCollection(Subscription& subscription, const QJsonObject& json);
/// For a charge or a dispute.
void readPaymentDetails(Payment& payment, const QJsonObject& json);
/// `holder` is a payment method, or a charge's `payment_method_details`.
Card cardIn(const QJsonValue& holder);

} // namespace billhook::stripe
