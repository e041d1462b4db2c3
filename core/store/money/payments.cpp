#include "store/money/payments.h"

namespace billhook::store {
namespace {

Payment readPaymentRow(Row& row)
{
    Payment payment;
    payment.id = row.text();
    payment.kind = row.name<Kind>().value_or(Kind::Charge);
    payment.status = row.text();
    payment.amount = Money{row.integer(), row.text()};
    (payment.kind == Kind::CreditNote ? payment.refundedPart : payment.amountRefunded) = row.integer();
    payment.beforePayment = row.integer();
    payment.at = row.time();
    payment.paymentId = row.text();
    payment.stamp.at = row.time();
    payment.uncaptured = row.integer();
    return payment;
}

} // namespace

void putPayment(Database& db, const Payment& payment)
{
    db.insert(R"(
        INSERT INTO payments VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
        ON CONFLICT (id) DO UPDATE SET customer_id = excluded.customer_id, invoice_id = excluded.invoice_id,
            payment_id = excluded.payment_id, status = excluded.status, currency = excluded.currency,
            amount = excluded.amount, refunded = excluded.refunded, before_payment = excluded.before_payment,
            at = excluded.at, told_at = excluded.told_at, voided_at = excluded.voided_at,
            uncaptured = excluded.uncaptured)",
              {payment.id, payment.kind, payment.customerId, payment.invoiceId, payment.paymentId,
               payment.status, payment.amount.currency, payment.amount.minor,
               payment.kind == Kind::CreditNote ? payment.refundedPart : payment.amountRefunded,
               payment.beforePayment, payment.at, payment.stamp.at, payment.voidedAt, payment.uncaptured},
              payment.id);
}

void putPayment(Database& db, const Checkout& checkout)
{
    if (!checkout.isOneTime())
        return;
    if (!checkout.isPaid() || checkout.hasInvoice)
        return db.run("DELETE FROM payments WHERE id = ?", {checkout.id});
    Payment payment;
    static_cast<Record&>(payment) = checkout;
    payment.amount = {checkout.total.value_or(0), checkout.currency};
    payment.paymentId = checkout.paymentId;
    payment.at = checkout.created;
    putPayment(db, payment);
}

PaymentsByInvoice paymentsOf(Database& db, const QStringList& invoiceIds)
{
    PaymentsByInvoice found;
    db.each(R"(
        WITH ways (invoice_id, payment_id) AS (
            SELECT id, payment_id FROM invoices WHERE id {{in}}
            UNION SELECT invoice_id, payment_id FROM payments WHERE invoice_id {{in}} AND kind || '' <> 'credit_note'),
        links (invoice_id, id) AS (
            SELECT invoice_id, id FROM payments WHERE invoice_id {{in}}
            UNION SELECT ways.invoice_id, id FROM ways JOIN payments USING (payment_id)
                WHERE kind || '' IN ('charge', 'refund', 'dispute'))
        SELECT links.invoice_id, id, kind, status, amount, currency, refunded, before_payment, at, payment_id,
            told_at, uncaptured
        FROM links JOIN payments USING (id) ORDER BY at NULLS FIRST, id)",
            {invoiceIds, invoiceIds, invoiceIds}, [&](Row& row) {
                const QString invoiceId = row.text();
                found[invoiceId] << readPaymentRow(row);
            });
    return found;
}

QList<Payment> paymentsWithSiblings(Database& db, const QStringList& ids)
{
    return db.all(R"(
        SELECT id, kind, status, amount, currency, refunded, before_payment, at, payment_id, told_at, uncaptured
        FROM payments WHERE id IN (SELECT id FROM payments WHERE id {{in}}
            UNION SELECT id FROM payments WHERE payment_id IN (SELECT payment_id FROM payments WHERE id {{in}})))",
                  {ids, ids}, readPaymentRow);
}

QList<Payment> paymentsOfIntents(Database& db, const QStringList& intentIds)
{
    // An older refund or dispute names only its charge.
    return db.all(R"(
        WITH ways (payment_id, intent_id) AS (
            SELECT payment_id, payment_id FROM payments WHERE payment_id {{in}}
            UNION SELECT id, payment_id FROM payments WHERE payment_id {{in}} AND kind || '' = 'charge')
        SELECT id, kind, status, amount, currency, refunded, before_payment, at, intent_id, told_at, uncaptured
        FROM ways JOIN payments USING (payment_id) WHERE kind || '' IN ('charge', 'refund', 'dispute')
        ORDER BY at NULLS FIRST, id)",
                  {intentIds, intentIds}, readPaymentRow);
}

QList<Payment> pendingChargesOf(Database& db, const QString& customerId)
{
    return db.all(R"(
        SELECT id, kind, status, amount, currency, refunded, before_payment, at, payment_id, told_at, uncaptured
        FROM payments WHERE id IN (
            SELECT id FROM objects WHERE customer_id = ? AND kind = 'charge' AND status = 'pending'))",
                  {customerId}, readPaymentRow);
}

QStringList customersBehind(Database& db, const Payment& payment)
{
    return db.all(R"(
        SELECT customer_id FROM invoices WHERE id = ? AND customer_id IS NOT NULL
        UNION SELECT customer_id FROM invoices WHERE payment_id = ? AND customer_id IS NOT NULL
        UNION SELECT invoices.customer_id FROM payments JOIN invoices ON invoices.id = invoice_id
            WHERE payments.payment_id = ? AND invoices.customer_id IS NOT NULL)",
                  {payment.invoiceId, payment.paymentId, payment.paymentId}, &Row::text);
}

} // namespace billhook::store
