#pragma once

#include "sandbox/object_store.h"

// An invoice's life from draft to its end, and what each step does to its subscription.
namespace billhook::sandbox {

Resource newPaymentIntent(ObjectStore& store, const QJsonObject& fields);
/// Charges the card. Gives whether that worked.
bool chargeCard(ObjectStore& store, const QString& paymentIntentId, const Resource& card);

/// With nothing due, it is paid at once.
void finalizeInvoice(ObjectStore& store, const QString& invoiceId);
/// One attempt. A manual one leaves the schedule of retries as it is. Gives whether it is paid.
bool collectInvoice(ObjectStore& store, const QString& invoiceId, const QString& cardId, bool manual);
void markPaid(ObjectStore& store, Resource invoice, qint64 amount);
/// To `void` or `uncollectible`.
void closeInvoice(ObjectStore& store, const QString& invoiceId, const QString& status);

/// Finalizes and collects at once, as `payment_behavior` says. `preview` leaves the draft as it is.
void billNow(ObjectStore& store, const QString& invoiceId, const QString& paymentBehavior);
void wakeInvoice(ObjectStore& store, Resource invoice);

} // namespace billhook::sandbox
