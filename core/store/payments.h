#pragma once

#include "billing/review.h"
#include "store/database.h"

namespace billhook::store {

// The way from an invoice to the money that moved for it, in either API.

void putPayment(Database& db, const Payment& payment);
/// Keeps only a paid one-time session with no invoice, since nothing else tells of that money.
void putPayment(Database& db, const Checkout& checkout);

/// Each invoice's are the oldest first.
PaymentsByInvoice paymentsOf(Database& db, const QStringList& invoiceIds);
/// These payments, with all others of the same payment intents: a charge's refunds, or a refund's charge.
QList<Payment> paymentsWithSiblings(Database& db, const QStringList& ids);
/// The customers of the invoices that it belongs to. A refund or a dispute may name none itself.
QStringList customersBehind(Database& db, const Payment& payment);

} // namespace billhook::store
