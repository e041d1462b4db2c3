#include "sandbox/billing/credit_notes.h"

#include "sandbox/arithmetic.h"
#include "sandbox/billing/collection.h"
#include "sandbox/billing/customers.h"
#include "sandbox/billing/taxes.h"
#include "sandbox/payments/charges.h"

namespace billhook::sandbox {
namespace {

Resource chargeOfInvoice(const ObjectStore& store, const Resource& invoice)
{
    const QString intentId = store.find(invoice.text("_payment")).child("payment").text("payment_intent");
    return store.find(store.find(intentId).text("latest_charge"));
}

Resource newCreditLine(ObjectStore& store, qint64 amount, const Resources& discounts, const Resources& taxes)
{
    return store.make("credit_note_line_item", "cnli",
                      {{"created", QJsonValue()},
                       {"amount", amount},
                       {"discount_amount", sumOf(discounts, "amount")},
                       {"discount_amounts", arrayOf(discounts)},
                       {"taxes", arrayOf(taxes)},
                       {"_net", amount - sumOf(discounts, "amount") - includedTax(taxes)}});
}

qint64 creditedOn(const ObjectStore& store, const Resource& invoice, const Resource& line)
{
    qint64 credited = 0;
    for (const Resource& note : store.where("credit_note", "invoice", invoice.id(), invoice.customerId()))
        credited += note.is({"issued"})
                        ? firstWith(note.children("lines"), "invoice_line_item", line.id()).number("amount")
                        : 0;
    return credited;
}

/// Money that was refunded without a credit note cannot be credited a second time.
qint64 creditableOn(const ObjectStore& store, const Resource& invoice, const Resources& linked)
{
    qint64 left = invoice.number("total") - invoice.number("pre_payment_credit_notes_amount")
                  - invoice.number("post_payment_credit_notes_amount");
    for (const Resource& refund : store.all("refund", invoice.customerId())) {
        if (canBeLinked(store, invoice, refund) && !linked.contains(refund))
            left -= refund.number("amount");
    }
    return left;
}

/// What is not taken off the amount owed must go back somehow.
void payBack(ObjectStore& store, Resource& note, const Resource& invoice, const Repayment& repayment)
{
    Resources refunds = repayment.earlierRefunds;
    if (sumOf(refunds, "amount") + repayment.refunded + repayment.credited + repayment.outOfBand
        != note.number("post_payment_amount"))
        throw ApiError(
            QString("The sum of refunds, refund_amount, credit_amount and out_of_band_amount must be %1.")
                .arg(note.number("post_payment_amount")));
    if (repayment.refunded > 0)
        refunds << refundCharge(store, chargeOfInvoice(store, invoice), repayment.refunded, {});
    for (Resource& refund : refunds) {
        store.put(refund.set("_noted", true));
        note.append("refunds", QJsonObject{{"refund", refund.id()},
                                           {"amount_refunded", refund["amount"]},
                                           {"type", "refund"},
                                           {"payment_record_refund", QJsonValue()}});
    }
    if (repayment.credited > 0) {
        const QJsonObject cause{{"type", "credit_note"}, {"credit_note", note.id()}};
        note.set(
            "customer_balance_transaction",
            changeBalance(store, note.customerId(), -repayment.credited, note.text("currency"), cause).id());
    }
    if (repayment.outOfBand > 0)
        note.set("out_of_band_amount", repayment.outOfBand);
}

void addToInvoice(ObjectStore& store, Resource invoice, qint64 beforePayment, qint64 afterPayment)
{
    invoice.add("pre_payment_credit_notes_amount", beforePayment)
        .add("post_payment_credit_notes_amount", afterPayment)
        .add("amount_due", -beforePayment)
        .add("amount_remaining", -beforePayment);
    if (invoice.number("amount_remaining") == 0 && !invoice.is({"paid"}))
        return markPaid(store, invoice, 0);
    if (Resource payment = store.find(invoice.text("_payment")); payment.is({"open"})) {
        store.put(payment.set("amount_requested", invoice["amount_remaining"]));
        store.put(store.find(payment.child("payment").text("payment_intent"))
                      .set("amount", invoice["amount_remaining"]));
    }
    store.update(invoice, "invoice.updated");
}

} // namespace

Resource creditLineOf(ObjectStore& store, const Resource& invoice, const Resource& line, qint64 amount,
                      const QString& param)
{
    const qint64 whole = line.number("amount");
    if (const qint64 left = whole - creditedOn(store, invoice, line);
        std::abs(amount) > std::abs(left) || (amount < 0) != (whole < 0))
        throw ApiError(QString("The line has %1 left to credit.").arg(left), param);
    const auto sharesOf = [&](const char* key) {
        Resources parts = line.children(key);
        for (Resource& part : parts) {
            for (const char* figure : {"amount", "taxable_amount"})
                part.set(figure,
                         part.has(figure) ? shareOf(part.number(figure), amount, whole) : QJsonValue());
        }
        return parts;
    };
    Resource credit = newCreditLine(store, amount, sharesOf("discount_amounts"), sharesOf("taxes"));
    // An exempt customer was billed less than the line's amount.
    if (line.has("_net") && sumOf(line.children("taxes"), "amount") == 0)
        credit.set("_net", shareOf(line.number("_net"), amount, whole));
    return credit
        .set({{"type", "invoice_line_item"},
              {"invoice_line_item", line.id()},
              {"tax_rates", line["_tax_rates"]}})
        .copy(line, {"description"});
}

Resource customCreditLine(ObjectStore& store, const Resource& invoice, qint64 amount,
                          const QStringList& taxRateIds)
{
    return newCreditLine(store, amount, {},
                         taxesOn(store, amount, taxRateIds, store.find(invoice.customerId())))
        .set("tax_rates", QJsonArray::fromStringList(taxRateIds));
}

bool canBeLinked(const ObjectStore& store, const Resource& invoice, const Resource& refund)
{
    return refund["charge"] == chargeOfInvoice(store, invoice)["id"] && !refund.flag("_noted")
           && !refund.is({"failed"});
}

Resource issueCreditNote(ObjectStore& store, Resource invoice, const Resources& lines,
                         const Repayment& repayment, const Resource& fields, const QString& param)
{
    if (isClearing(store, invoice))
        throw ApiError("A payment of this invoice is processing. Wait until it succeeds or fails.",
                       "invoice");
    const Resources taxes = totalTaxes(lines);
    const qint64 net = sumOf(lines, "_net");
    const qint64 total = net + sumOf(taxes, "amount");
    if (const qint64 most = creditableOn(store, invoice, repayment.earlierRefunds); total < 1 || total > most)
        throw ApiError(
            QString("Invalid %1: the credit note's total must be from 1 to %2.").arg(param).arg(most), param);

    const qint64 before = std::min(total, invoice.number("amount_remaining"));
    const QString someBefore = before == total ? "pre_payment" : "mixed";
    invoice.add("_notes", 1);
    Resource note =
        store.make("credit_note", "cn",
                   {{"invoice", invoice.id()},
                    {"status", "issued"},
                    {"number", invoice.text("number")
                                   + QString("-CN-%1").arg(invoice.number("_notes"), 2, 10, QChar('0'))},
                    {"type", before == 0 ? "post_payment" : someBefore},
                    {"effective_at", store.now()},
                    {"lines", arrayOf(lines)},
                    {"subtotal", sumOf(lines, "amount")},
                    {"subtotal_excluding_tax", net + sumOf(lines, "discount_amount")},
                    {"discount_amount", sumOf(lines, "discount_amount")},
                    {"total_excluding_tax", net},
                    {"total_taxes", arrayOf(taxes)},
                    {"total", total},
                    {"amount", total},
                    {"pre_payment_amount", before},
                    {"post_payment_amount", total - before}});
    payBack(store, note.copy(invoice, {"customer", "currency"}).set(fields.json()), invoice, repayment);
    store.put(note, "credit_note.created");
    addToInvoice(store, invoice, before, total - before);
    return note;
}

Resource voidCreditNote(ObjectStore& store, Resource note)
{
    addToInvoice(store, store.find(note.text("invoice")), -note.number("pre_payment_amount"), 0);
    return store.put(note.set({{"status", "void"}, {"voided_at", store.now()}}), "credit_note.voided");
}

} // namespace billhook::sandbox
