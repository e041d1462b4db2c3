#pragma once

#include "sandbox/object_store.h"

// An invoice's life from draft to its end, and what each step does to its subscription.
namespace billhook::sandbox {

Resource newPaymentIntent(ObjectStore& store, const QJsonObject& fields);
/// Returns whether the charge succeeded.
bool chargeCard(ObjectStore& store, const QString& paymentIntentId, const Resource& card);

/// An invoice with nothing due is paid at once.
void finalizeInvoice(ObjectStore& store, const QString& invoiceId);
/// Makes one payment attempt, and returns whether the invoice is paid. A manual one keeps the retry schedule.
bool collectInvoice(ObjectStore& store, const QString& invoiceId, const QString& cardId, bool manual);
void markPaid(ObjectStore& store, Resource invoice, qint64 amount);
/// `status` is `void` or `uncollectible`.
void closeInvoice(ObjectStore& store, const QString& invoiceId, const QString& status);

/// Finalizes and collects at once, as `paymentBehavior` says. The value `preview` leaves the draft as it is.
void billNow(ObjectStore& store, const QString& invoiceId, const QString& paymentBehavior);
void processDueInvoice(ObjectStore& store, Resource invoice);

} // namespace billhook::sandbox
