#pragma once

#include "billing/repeats.h"
#include "stripe/request.h"

// What a customer has been given back, as Stripe lists it.
namespace billhook::stripe {

Request chargesOfCustomer(const QString& customerId);
Request creditNotesOfCustomer(const QString& customerId);

bool isFailedRefund(const QJsonObject& object);

/// The refunds, credit notes and balance transactions among `objects` that gave money back, newest first.
/// What a credit note refunded or credited counts once, as the credit note.
QList<Repayment> repaymentsIn(const QList<QJsonObject>& objects);

} // namespace billhook::stripe
