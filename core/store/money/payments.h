#pragma once

#include "billing/revenue/review.h"
#include "store/database.h"

namespace billhook::store {

// Links an invoice to its payments, refunds and disputes, in both the older and the current API.

void putPayment(Database& db, const Payment& payment);
/// Stores only a paid one-time session with no invoice, since nothing else records that money.
void putPayment(Database& db, const Checkout& checkout);

/// Each invoice's payments are oldest first.
PaymentsByInvoice paymentsOf(Database& db, const QStringList& invoiceIds);
/// These payments, with all others of the same payment intents: a charge's refunds, or a refund's charge.
QList<Payment> paymentsWithSiblings(Database& db, const QStringList& ids);
/// The charges, refunds and disputes of these payment intents, each with its intent as `paymentId`.
QList<Payment> paymentsOfIntents(Database& db, const QStringList& intentIds);
QList<Payment> pendingChargesOf(Database& db, const QString& customerId);
/// The customers of the invoices that the payment belongs to. A refund or a dispute may name none itself.
QStringList customersBehind(Database& db, const Payment& payment);

} // namespace billhook::store
