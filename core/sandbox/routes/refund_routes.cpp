#include "sandbox/life/collection.h"
#include "sandbox/life/customers.h"
#include "sandbox/routes/routes.h"

namespace billhook::sandbox {
namespace {

Resource chargeOfIntent(const ObjectStore& store, const QString& paymentIntentId)
{
    return store.find(store.find(paymentIntentId).text("latest_charge"));
}

Resource refundCharge(ObjectStore& store, Resource charge, std::optional<qint64> asked,
                      const Resource& fields)
{
    if (!charge.is({"succeeded"}))
        throw ApiError("There is no successful charge to refund.");
    const qint64 left = charge.number("amount") - charge.number("amount_refunded");
    const qint64 amount = asked.value_or(left);
    if (left == 0)
        throw ApiError("Charge " + charge.id() + " has already been refunded.", {},
                       "charge_already_refunded");
    if (amount > left)
        throw ApiError(QString("The refund of %1 is greater than the %2 that is unrefunded on the charge.")
                           .arg(amount)
                           .arg(left),
                       "amount");
    Resource refund = store.make("refund", "re",
                                 {{"amount", amount},
                                  {"currency", charge["currency"]},
                                  {"charge", charge.id()},
                                  {"customer", charge["customer"]},
                                  {"payment_intent", charge["payment_intent"]},
                                  {"payment_method", charge["payment_method"]}});
    store.put(refund.set(fields.json()), "refund.created");
    store.update(charge.set({{"amount_refunded", charge.number("amount_refunded") + amount},
                             {"refunded", amount == left}}),
                 "charge.refunded");
    return refund;
}

Resource createRefund(Call& call)
{
    const Params& params = call.params;
    const Resource charge =
        params["charge"].isGiven()
            ? call.named("charge", params["charge"])
            : chargeOfIntent(call.store, call.named("payment_intent", params["payment_intent"]).id());
    Resource fields;
    params["reason"].choice({"", "duplicate", "fraudulent", "requested_by_customer"});
    params.copyTexts(fields, {"reason"});
    params.copyMetadata(fields);
    return refundCharge(call.store, charge, params["amount"].integer(1), fields);
}

Resource chargeOfInvoice(const ObjectStore& store, const Resource& invoice)
{
    return chargeOfIntent(store,
                          store.find(invoice.text("_payment")).child("payment").text("payment_intent"));
}

/// The earlier refunds that a new credit note is to account for.
Resources linkedRefunds(Call& call, const Resource& invoice)
{
    Resources refunds;
    for (const Params& given : call.params["refunds"].list()) {
        const Resource refund = call.named("refund", given["refund"]);
        if (refund["charge"] != chargeOfInvoice(call.store, invoice)["id"] || refund.flag("_noted")
            || refunds.contains(refund))
            given["refund"].refuse("must be a refund of this invoice that no credit note has yet");
        given["amount_refunded"].integer(refund.number("amount"), refund.number("amount"));
        refunds << refund;
    }
    return refunds;
}

/// Money that was refunded without a credit note cannot be credited a second time.
qint64 creditableOn(const ObjectStore& store, const Resource& invoice, const Resources& linked)
{
    qint64 left = invoice.number("total") - invoice.number("pre_payment_credit_notes_amount")
                  - invoice.number("post_payment_credit_notes_amount");
    for (const Resource& refund : store.all("refund", invoice.customerId())) {
        if (refund["charge"] == chargeOfInvoice(store, invoice)["id"] && !refund.flag("_noted")
            && !linked.contains(refund))
            left -= refund.number("amount");
    }
    return left;
}

/// What is not taken off the amount owed must go back somehow.
void payBack(Call& call, Resource& note, const Resource& invoice, Resources refunds)
{
    qint64 linked = 0;
    for (const Resource& refund : std::as_const(refunds))
        linked += refund.number("amount");
    const qint64 refunded = call.params["refund_amount"].integer().value_or(0);
    const qint64 credited = call.params["credit_amount"].integer().value_or(0);
    const qint64 outOfBand = call.params["out_of_band_amount"].integer().value_or(0);
    if (linked + refunded + credited + outOfBand != note.number("post_payment_amount"))
        throw ApiError(
            QString("The sum of refunds, refund_amount, credit_amount and out_of_band_amount must be %1.")
                .arg(note.number("post_payment_amount")));
    if (refunded > 0)
        refunds << refundCharge(call.store, chargeOfInvoice(call.store, invoice), refunded, {});
    for (Resource& refund : refunds) {
        call.store.put(refund.set("_noted", true));
        note.set("refunds", note["refunds"].toArray()
                                + QJsonObject{{"refund", refund.id()},
                                              {"amount_refunded", refund["amount"]},
                                              {"type", "refund"},
                                              {"payment_record_refund", QJsonValue()}});
    }
    if (credited > 0) {
        const QJsonObject cause{{"type", "credit_note"}, {"credit_note", note.id()}};
        note.set("customer_balance_transaction",
                 changeBalance(call.store, note.customerId(), -credited, note.text("currency"), cause).id());
    }
    if (outOfBand > 0)
        note.set("out_of_band_amount", outOfBand);
}

void addToInvoice(ObjectStore& store, Resource invoice, qint64 beforePayment, qint64 afterPayment)
{
    const auto add = [&](const char* key, qint64 amount) { invoice.set(key, invoice.number(key) + amount); };
    add("pre_payment_credit_notes_amount", beforePayment);
    add("post_payment_credit_notes_amount", afterPayment);
    add("amount_due", -beforePayment);
    add("amount_remaining", -beforePayment);
    if (invoice.number("amount_remaining") == 0 && !invoice.is({"paid"}))
        markPaid(store, invoice, 0);
    else
        store.update(invoice, "invoice.updated");
}

Resource createCreditNote(Call& call)
{
    const Params& params = call.params;
    Resource invoice = call.named("invoice", params["invoice"]);
    requireStatus(invoice, {"open", "paid", "uncollectible"}, "credit");
    const Resources linked = linkedRefunds(call, invoice);
    const qint64 amount = params["amount"].requiredInteger(1, creditableOn(call.store, invoice, linked));
    const qint64 before = std::min(amount, invoice.number("amount_remaining"));
    const QString someBefore = before == amount ? "pre_payment" : "mixed";
    const Resource line =
        call.store.make("credit_note_line_item", "cnli", {{"created", QJsonValue()}, {"amount", amount}});
    invoice.set("_notes", invoice.number("_notes") + 1);
    Resource note =
        call.store.make("credit_note", "cn",
                        {{"invoice", invoice.id()},
                         {"customer", invoice["customer"]},
                         {"currency", invoice["currency"]},
                         {"status", "issued"},
                         {"number", invoice.text("number")
                                        + QString("-CN-%1").arg(invoice.number("_notes"), 2, 10, QChar('0'))},
                         {"type", before == 0 ? "post_payment" : someBefore},
                         {"pre_payment_amount", before},
                         {"post_payment_amount", amount - before},
                         {"effective_at", call.store.now()},
                         {"lines", arrayOf({line})}});
    for (const char* key : {"amount", "subtotal", "subtotal_excluding_tax", "total", "total_excluding_tax"})
        note.set(key, amount);
    params["reason"].choice({"", "duplicate", "fraudulent", "order_change", "product_unsatisfactory"});
    params["email_type"].choice({"credit_note", "none"});
    params.copyTexts(note, {"memo", "reason"});
    params.copyMetadata(note);
    payBack(call, note, invoice, linked);
    call.store.put(note, "credit_note.created");
    addToInvoice(call.store, invoice, before, amount - before);
    return note;
}

Resource previewCreditNote(Call& call)
{
    const ObjectStore::Mark before = call.store.mark();
    Resource note = createCreditNote(call);
    call.store.rollBack(before);
    return note;
}

Resource voidCreditNote(Call& call)
{
    Resource note = call.subject("credit_note");
    const Resource invoice = call.store.find(note.text("invoice"));
    requireStatus(note, {"issued"}, "void");
    requireStatus(invoice, {"open"}, "void a credit note of");
    addToInvoice(call.store, invoice, -note.number("pre_payment_amount"), 0);
    return call.store.put(note.set({{"status", "void"}, {"voided_at", call.store.now()}}),
                          "credit_note.voided");
}

} // namespace

Routes refundRoutes()
{
    return {listing("/v1/charges", "charge", {"customer", "payment_intent"}),
            retrieving("/v1/charges", "charge"),
            {"POST /v1/refunds", createRefund},
            listing("/v1/refunds", "refund", {"charge", "payment_intent"}),
            retrieving("/v1/refunds", "refund"),
            {"POST /v1/credit_notes", createCreditNote},
            {"GET /v1/credit_notes/preview", previewCreditNote},
            {"POST /v1/credit_notes/{id}/void", voidCreditNote},
            {"GET /v1/credit_notes/{id}/lines",
             [](Call& call) { return pageOf(call, call.subject("credit_note").children("lines")); }},
            listing("/v1/credit_notes", "credit_note", {"customer", "invoice"}),
            retrieving("/v1/credit_notes", "credit_note"),
            // No test card is ever disputed, so this list is always empty.
            listing("/v1/disputes", "dispute", {"charge", "payment_intent"})};
}

} // namespace billhook::sandbox
