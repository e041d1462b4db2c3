#pragma once

#include "base/money.h"
#include "stripe/request.h"

// The Stripe requests of the fixes that collect, forgive or give back money.
namespace billhook::stripe {

/// `verb` is `pay`, `void` or `mark_uncollectible`.
Request actOnInvoice(const QString& invoiceId, const QString& verb);
Request paymentsOf(const QString& invoiceId, const QString& status = "paid");
/// Requests the charges of an invoice payment. Empty for money that did not pass through Stripe.
std::optional<Request> chargesBehind(const QJsonObject& invoicePayment);
Request createRefund(const QString& chargeId, qint64 amount);
Request refundsOf(const QString& chargeId);

struct CreditNoteTerms {
    QString invoiceId{};
    qint64 amount = 0;
    qint64 paidBack = 0; ///< The part of `amount` that was already paid.
    bool refunds = false;
    bool emails = false;
};

Request createCreditNote(const CreditNoteTerms& terms);
Request previewCreditNote(const CreditNoteTerms& terms);
Request creditNotesOf(const QString& invoiceId);
Request creditBalance(const QString& customerId, const Money& credit);
Request balanceTransactionsOf(const QString& customerId);

} // namespace billhook::stripe
