#include "sandbox/life/collection.h"
#include "sandbox/life/customers.h"
#include "sandbox/life/pricing.h"
#include "sandbox/life/schedules.h"
#include "sandbox/routes/routes.h"
#include "sandbox/routes/subscription_params.h"

namespace billhook::sandbox {
namespace {

/// Makes the change for real, and gives the invoice that it leads to.
Resource rehearse(Call& call)
{
    Ledger& ledger = call.ledger;
    const Params details = call.params["subscription_details"];
    Terms terms = readTerms(details);
    terms.payment = "preview";
    if (!call.params["subscription"].isGiven()) {
        Resource fresh =
            readNewSubscription(ledger, call.named("customer", call.params["customer"]).id(), details);
        readDiscounts(ledger, fresh, call.params["discounts"]);
        return ledger.find(startSubscription(ledger, fresh, terms.payment).text("latest_invoice"));
    }

    const Resource before = call.named("subscription", call.params["subscription"]);
    if (details["resume_at"].choice({"", "now"}) == u"now")
        return ledger.find(resumeAsAsked(ledger, before, details, terms.payment).text("latest_invoice"));
    if (const Params pause = details["pause"]; pause.isGiven()) {
        const Resource paused = pauseAsAsked(ledger, before, pause, terms.payment);
        if (paused["latest_invoice"] == before["latest_invoice"])
            throw ApiError("No upcoming invoices for this subscription.", {}, "invoice_upcoming_none", 404);
        return ledger.find(paused.text("latest_invoice"));
    }
    requireStatus(before, {"trialing", "active", "past_due"}, "preview an invoice of");
    if (call.params["customer"].text(before.customerId()) != before.customerId())
        call.params["customer"].refuse("must be the subscription's");
    Resource subscription = readChanges(ledger, before, details);
    readDiscounts(ledger, subscription, call.params["discounts"]);
    subscription = changeSubscription(ledger, subscription, terms);
    if (subscription["latest_invoice"] != before["latest_invoice"])
        return ledger.find(subscription.text("latest_invoice"));

    ledger.moveClock(periodEndOf(subscription));
    if (subscription.has("schedule")
        && ledger.find(subscription.text("schedule")).child("current_phase").number("end_date")
               <= ledger.now())
        enterNextPhase(ledger, subscription);
    if (subscription.has("cancel_at") && subscription.number("cancel_at") <= ledger.now())
        throw ApiError("No upcoming invoices for this subscription.", {}, "invoice_upcoming_none", 404);
    return ledger.find(renewSubscription(ledger, subscription).text("latest_invoice"));
}

Resource previewInvoice(Call& call)
{
    const Ledger::Mark before = call.ledger.mark();
    Resource invoice = rehearse(call);
    call.ledger.rollBack(before);
    return invoice.set({{"id", "upcoming_" + invoice.id()}, {"billing_reason", "upcoming"}});
}

Resource createInvoiceItem(Call& call)
{
    const QString customerId = call.named("customer", call.params["customer"]).id();
    Billable what{.description = call.params["description"].text(),
                  .start = call.ledger.now(),
                  .end = call.ledger.now()};
    if (const Params priceId = call.params["pricing"]["price"]; priceId.isGiven()) {
        const Resource price = priceOnSale(call.ledger, priceId);
        what.priceId = price.id();
        what.quantity = call.params["quantity"].integer(0, 999'999).value_or(1);
        what.amount = amountFor(price, what.quantity);
        what.currency = price.text("currency");
    } else {
        what.amount = call.params["amount"].requiredInteger(-99'999'999'999);
        what.currency = call.params["currency"].isGiven()
                            ? currencyOf(call.params["currency"])
                            : call.ledger.find(customerId)["currency"].toString("usd");
    }
    Resource item = newInvoiceItem(call.ledger, customerId, what);
    call.params.copyMetadata(item);
    if (call.params["invoice"].isGiven()) {
        Resource invoice = call.named("invoice", call.params["invoice"]);
        requireStatus(invoice, {"draft"}, "add an item to");
        if (invoice["currency"] != what.currency || invoice.customerId() != customerId)
            call.params["invoice"].refuse("must have the item's customer and currency");
        addLine(call.ledger, invoice, what, item.set("invoice", invoice.id()).id());
        addUp(call.ledger, invoice);
        call.ledger.update(invoice, "invoice.updated");
    }
    return call.ledger.put(item, "invoiceitem.created");
}

Resource createInvoice(Call& call)
{
    const Params& params = call.params;
    Resource invoice = newInvoice(call.ledger, call.named("customer", params["customer"]).id(), {}, "manual");
    const bool advances = params["auto_advance"].flag().value_or(false);
    invoice.set({{"auto_advance", advances}, {"_due", advances ? call.ledger.now() + hour : QJsonValue()}});
    if (params["currency"].isGiven())
        invoice.set("currency", currencyOf(params["currency"]));
    if (params["collection_method"].choice({"charge_automatically", "send_invoice"}) == u"send_invoice")
        invoice.set({{"collection_method", "send_invoice"},
                     {"_days_until_due", params["days_until_due"].requiredInteger(0, 365)}});
    params.copyTexts(invoice, {"description"});
    params.copyMetadata(invoice);
    if (params["pending_invoice_items_behavior"].choice({"exclude", "include"}) == u"include")
        takePendingItems(call.ledger, invoice);
    addUp(call.ledger, invoice);
    return call.ledger.put(invoice, "invoice.created");
}

Resource updateInvoice(Call& call)
{
    Resource invoice = call.subject("invoice");
    call.params.copyTexts(invoice, {"description"});
    call.params.copyMetadata(invoice);
    return call.ledger.update(invoice, "invoice.updated");
}

Resource finalize(Call& call)
{
    requireStatus(call.subject("invoice"), {"draft"}, "finalize");
    finalizeInvoice(call.ledger, call.id);
    return call.subject("invoice");
}

Resource pay(Call& call)
{
    requireStatus(call.subject("invoice"), {"draft", "open", "uncollectible"}, "pay");
    Resource invoice = call.subject("invoice").is({"draft"}) ? finalize(call) : call.subject("invoice");
    const Params given = call.params["payment_method"];
    const QString card =
        given.isGiven()
            ? cardOf(call.ledger, invoice.customerId(), given.text(), given.name()).id()
            : cardToCharge(call.ledger, invoice.customerId(), call.ledger.find(subscriptionIdOf(invoice)));
    call.params["off_session"].flag(); // no test card asks for its holder
    const bool outOfBand = call.params["paid_out_of_band"].flag().value_or(false);
    if (invoice.is({"paid"}))
        return invoice;
    if (outOfBand)
        markPaid(call.ledger, invoice, invoice.number("amount_remaining"));
    else if (card.isEmpty())
        throw ApiError(
            "There is no default payment method on this customer or subscription, and none was given.",
            "payment_method");
    else if (!collectInvoice(call.ledger, invoice.id(), card, true))
        throw ApiError::declined(true);
    return call.subject("invoice");
}

Resource voidOrWriteOff(Call& call, bool voids)
{
    if (!voids || !call.subject("invoice").is({"uncollectible"}))
        requireStatus(call.subject("invoice"), {"open"}, voids ? "void" : "write off");
    closeInvoice(call.ledger, call.id, voids ? "void" : "uncollectible");
    return call.subject("invoice");
}

Resource listInvoices(Call& call)
{
    const QString subscriptionId = call.params["subscription"].isGiven()
                                       ? call.named("subscription", call.params["subscription"]).id()
                                       : QString();
    const Filter listed = offTestClocksUnless(call, {"customer", "subscription"});
    return pageOf(
        call, "invoice", {"customer", "status"},
        [&](const Resource& invoice) {
            return listed(invoice)
                   && (subscriptionId.isEmpty() || subscriptionIdOf(invoice) == subscriptionId);
        },
        call.ledger.find(subscriptionId).customerId());
}

Resource listInvoicePayments(Call& call)
{
    call.params["payment"]["type"].choice({"payment_intent"});
    const QString intent = call.params["payment"]["payment_intent"].text();
    return pageOf(call, "invoice_payment", {"invoice", "status"}, [&](const Resource& payment) {
        return intent.isEmpty() || payment.child("payment")["payment_intent"] == intent;
    });
}

} // namespace

Routes invoiceRoutes()
{
    return {
        {"POST /v1/invoices/create_preview", previewInvoice},
        {"POST /v1/invoices", createInvoice},
        {"POST /v1/invoices/{id}", updateInvoice},
        {"POST /v1/invoices/{id}/finalize", finalize},
        {"POST /v1/invoices/{id}/pay", pay},
        {"POST /v1/invoices/{id}/void", [](Call& call) { return voidOrWriteOff(call, true); }},
        {"POST /v1/invoices/{id}/mark_uncollectible", [](Call& call) { return voidOrWriteOff(call, false); }},
        {"GET /v1/invoices", listInvoices},
        {"GET /v1/invoices/{id}/lines",
         [](Call& call) { return pageOf(call, call.subject("invoice").children("lines")); }},
        retrieving("/v1/invoices", "invoice"),
        {"POST /v1/invoiceitems", createInvoiceItem},
        listing("/v1/invoiceitems", "invoiceitem", {"customer", "invoice"}),
        {"GET /v1/invoice_payments", listInvoicePayments},
        retrieving("/v1/invoice_payments", "invoice_payment"),
        retrieving("/v1/payment_intents", "payment_intent")};
}

} // namespace billhook::sandbox
