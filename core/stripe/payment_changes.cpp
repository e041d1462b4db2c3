#include "stripe/payment_changes.h"

namespace billhook::stripe {
namespace {

constexpr auto refundedInvoiceKey = "billhook_invoice";

} // namespace

Request actOnInvoice(const QString& invoiceId, const QString& verb)
{
    return {"invoices/" + segment(invoiceId) + '/' + verb, {}, "POST"};
}

Request markPaid(const QString& invoiceId)
{
    return {actOnInvoice(invoiceId, "pay").path, {{"paid_out_of_band", true}}, "POST"};
}

Request paymentsOf(const QString& invoiceId, const QString& status)
{
    return {"invoice_payments", {{"invoice", invoiceId}, {"status", status}, {"limit", 100}}};
}

std::optional<Request> chargesBehind(const QJsonObject& invoicePayment)
{
    const QJsonValue payment = invoicePayment[u"payment"];
    if (payment[u"payment_intent"].isString())
        return Request{"charges", {{"payment_intent", payment[u"payment_intent"]}, {"limit", 100}}};
    if (payment[u"charge"].isString())
        return Request{"charges/" + segment(payment[u"charge"].toString())};
    return std::nullopt;
}

Request setReceiptEmail(const QString& chargeId, const QString& email)
{
    return {"charges/" + segment(chargeId), {{"receipt_email", email}}, "POST"};
}

Request createRefund(const RefundTerms& terms, const QString& comment)
{
    QJsonObject metadata{{"reason", asMetadata(comment)}};
    if (!terms.invoiceId.isEmpty())
        metadata[refundedInvoiceKey] = terms.invoiceId;
    return {"refunds",
            {{"charge", terms.chargeId},
             {"amount", terms.amount},
             {"reason", terms.cause},
             {"metadata", metadata}},
            "POST"};
}

Request refundsOf(const QString& chargeId)
{
    return {"refunds", {{"charge", chargeId}, {"limit", 100}}};
}

QString invoiceOfRefund(const QJsonObject& refund)
{
    return refund[u"metadata"][refundedInvoiceKey].toString();
}

Request disputesOf(const QString& chargeId)
{
    return {"disputes", {{"charge", chargeId}, {"limit", 100}}};
}

Request acceptDispute(const QString& disputeId)
{
    return {"disputes/" + segment(disputeId) + "/close", {}, "POST"};
}

Request createCreditNote(const CreditNoteTerms& terms)
{
    QJsonObject params{{"invoice", terms.invoiceId},
                       {"amount", terms.amount},
                       {"email_type", terms.emails ? "credit_note" : "none"}};
    if (terms.paidBack > 0)
        params[terms.refunds ? "refund_amount" : "credit_amount"] = terms.paidBack;
    return {"credit_notes", params, "POST"};
}

Request previewCreditNote(const CreditNoteTerms& terms)
{
    return {"credit_notes/preview", createCreditNote(terms).params};
}

Request creditNotesOf(const QString& invoiceId)
{
    return {"credit_notes", {{"invoice", invoiceId}, {"limit", 100}}};
}

Request creditBalance(const QString& customerId, const Money& credit)
{
    // A balance is what the customer owes, so a credit is negative.
    return {balanceTransactionsOf(customerId).path,
            {{"amount", -credit.minor}, {"currency", credit.currency}},
            "POST"};
}

Request balanceTransactionsOf(const QString& customerId)
{
    return {"customers/" + segment(customerId) + "/balance_transactions", {{"limit", 100}}};
}

} // namespace billhook::stripe
