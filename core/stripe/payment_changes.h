#pragma once

#include "base/money.h"
#include "stripe/request.h"

// The Stripe requests of the fixes that collect, forgive or give back money.
namespace billhook::stripe {

/// `verb` is `pay`, `send`, `void` or `mark_uncollectible`.
Request actOnInvoice(const QString& invoiceId, const QString& verb);
/// For money that came outside Stripe.
Request markPaid(const QString& invoiceId);
Request paymentsOf(const QString& invoiceId, const QString& status = "paid");
/// Requests the charges of an invoice payment. Empty for money that did not pass through Stripe.
std::optional<Request> chargesBehind(const QJsonObject& invoicePayment);
/// Stripe sends the receipt whenever this address changes. An empty one sends nothing.
Request setReceiptEmail(const QString& chargeId, const QString& email);

struct RefundTerms {
    QString chargeId{};
    qint64 amount = 0;
    QString cause{};     ///< One of Stripe's three reasons.
    QString invoiceId{}; ///< Empty if the refund is of the payment as such.
};

Request createRefund(const RefundTerms& terms, const QString& comment);
Request refundsOf(const QString& chargeId);
/// The invoice that createRefund() named. Empty for any other refund.
QString invoiceOfRefund(const QJsonObject& refund);

Request disputesOf(const QString& chargeId);
Request acceptDispute(const QString& disputeId);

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
