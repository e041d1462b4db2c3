#include "store/money/charges.h"

#include "base/log.h"
#include "billing/support/payment_status.h"
#include "store/errors.h"
#include "store/mirror.h"
#include "store/money/cards.h"
#include "store/money/payments.h"
#include "store/payloads.h"

namespace billhook::store {
namespace {

/// A payment is known by its intent, and to an older refund or dispute by its charge.
constexpr auto chargesOfPayment = R"(
    id IN (SELECT id FROM payments WHERE payment_id = ? UNION ALL SELECT id FROM payments WHERE id = ?))";

void putCharge(Database& db, const Payment& charge)
{
    const QList<Payment> related = paymentsOfIntents(db, {charge.paymentId});
    const ChargeOutcome outcome = outcomeOf(charge, related);
    QJsonObject details = storedCard(charge.card);
    details["method"] = charge.methodId;
    details["receipt"] = charge.receiptNumber;
    db.insert(R"(
        INSERT INTO charges VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
        ON CONFLICT (id) DO UPDATE SET customer_id = excluded.customer_id, payment_id = excluded.payment_id,
            invoice_id = excluded.invoice_id, created = excluded.created, currency = excluded.currency,
            amount = excluded.amount, decline_code = excluded.decline_code, details = excluded.details,
            last4_print = excluded.last4_print, receipt_print = excluded.receipt_print,
            status = excluded.status, refunded = excluded.refunded, refunded_at = excluded.refunded_at)",
              {charge.id, charge.customerId, charge.paymentId, charge.invoiceId, charge.created,
               charge.amount.currency, charge.amount.minor, charge.reason, sealJson(db, details),
               last4Print(db, charge.card.last4), receiptPrint(db, charge.receiptNumber), outcome.status,
               outcome.refunded, outcome.refundedAt},
              charge.id);
    if (std::ranges::count(related, Kind::Dispute, &Payment::kind) > 0)
        db.run("UPDATE disputes SET customer_id = ? WHERE charge_id = ?", {charge.customerId, charge.id});
}

void putDispute(Database& db, const Payment& dispute)
{
    db.run(R"(
        INSERT INTO disputes VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
        ON CONFLICT (id) DO UPDATE SET charge_id = excluded.charge_id, customer_id = excluded.customer_id,
            created = excluded.created, currency = excluded.currency, amount = excluded.amount,
            status = excluded.status, reason = excluded.reason, respond_by = excluded.respond_by,
            awaits_response = excluded.awaits_response)",
           {dispute.id, dispute.parentId, customerOfPayment(db, dispute.parentId), dispute.created,
            dispute.amount.currency, dispute.amount.minor, dispute.status, dispute.reason, dispute.respondBy,
            awaitsResponse(dispute.status)});
}

} // namespace

void putChargeRows(Database& db, const Payment& payment)
{
    if (payment.kind == Kind::Charge)
        return putCharge(db, payment);
    if (payment.kind == Kind::Dispute)
        putDispute(db, payment);
    else if (payment.kind != Kind::Refund)
        return;
    QList<Version> charges;
    // A charge's damaged payload must not keep its refund out. A rebuild names it.
    if (const auto problem = problemWith([&] {
            charges = selectNewest(db, QString("kind = 'charge' AND ") + chargesOfPayment,
                                   {payment.paymentId, payment.paymentId});
        }))
        logFailure(storeLog(), "Reading the charge of " + payment.id, *problem);
    for (const Version& charge : std::as_const(charges))
        putCharge(db, std::get<Payment>(charge.object));
}

QList<Payment> paymentsOfCustomer(Database& db, const QString& customerId)
{
    const QStringList others =
        db.all("SELECT id FROM objects WHERE customer_id = ? AND kind IN ('credit_note', 'checkout.session')",
               {customerId}, &Row::text);
    QList<Payment> own = paymentsWithSiblings(db, others);
    own.removeIf(
        [](const Payment& one) { return one.kind != Kind::CreditNote && one.kind != Kind::Checkout; });

    QStringList intents =
        db.all("SELECT DISTINCT payment_id FROM charges WHERE customer_id = ?", {customerId}, &Row::text);
    for (const Payment& checkout : std::as_const(own)) {
        if (checkout.kind == Kind::Checkout && !checkout.paymentId.isEmpty())
            intents << checkout.paymentId;
    }
    return own + paymentsOfIntents(db, intents);
}

QString customerOfPayment(Database& db, const QString& paymentId)
{
    return db
        .first(QString("SELECT customer_id FROM payments WHERE customer_id IS NOT NULL AND ")
                   + chargesOfPayment,
               {paymentId, paymentId}, &Row::text)
        .value_or(QString());
}

} // namespace billhook::store
