#pragma once

#include "sandbox/ledger.h"

// An invoice's life from draft to its end, and what each step does to its subscription.
namespace billhook::sandbox {

Resource newPaymentIntent(Ledger& ledger, const QJsonObject& fields);
/// Charges the card. Gives whether that worked.
bool chargeCard(Ledger& ledger, const QString& paymentIntentId, const Resource& card);

/// With nothing due, it is paid at once.
void finalizeInvoice(Ledger& ledger, const QString& invoiceId);
/// One attempt. A manual one leaves the schedule of retries as it is. Gives whether it is paid.
bool collectInvoice(Ledger& ledger, const QString& invoiceId, const QString& cardId, bool manual);
void markPaid(Ledger& ledger, Resource invoice, qint64 amount);
/// To `void` or `uncollectible`.
void closeInvoice(Ledger& ledger, const QString& invoiceId, const QString& status);

/// Finalizes and collects at once, as `payment_behavior` says. `preview` leaves the draft as it is.
void billNow(Ledger& ledger, const QString& invoiceId, const QString& paymentBehavior);
void wakeInvoice(Ledger& ledger, Resource invoice);

} // namespace billhook::sandbox
