#include "sandbox/life/collection.h"
#include "sandbox/life/customers.h"
#include "sandbox/life/pricing.h"
#include "sandbox/life/schedules.h"
#include "sandbox/routes/routes.h"
#include "sandbox/routes/subscription_params.h"

namespace billhook::sandbox {
namespace {

/// Makes the change for real, and gives the invoice that it leads to.
Resource dryRun(Call& call)
{
    ObjectStore& store = call.store;
    const Params details = call.params["subscription_details"];
    ProrationOptions proration = readProration(details);
    proration.payment = "preview";
    if (!call.params["subscription"].isGiven()) {
        Resource fresh =
            readNewSubscription(store, call.named("customer", call.params["customer"]).id(), details);
        readDiscounts(store, fresh, call.params["discounts"]);
        return store.find(startSubscription(store, fresh, proration.payment).text("latest_invoice"));
    }

    const Resource before = call.named("subscription", call.params["subscription"]);
    if (details["resume_at"].choice({"", "now"}) == u"now")
        return store.find(resumeAsAsked(store, before, details, proration.payment).text("latest_invoice"));
    if (const Params pause = details["pause"]; pause.isGiven()) {
        const Resource paused = pauseAsAsked(store, before, pause, proration.payment);
        if (paused["latest_invoice"] == before["latest_invoice"])
            throw ApiError("No upcoming invoices for this subscription.", {}, "invoice_upcoming_none", 404);
        return store.find(paused.text("latest_invoice"));
    }
    requireStatus(before, {"trialing", "active", "past_due"}, "preview an invoice of");
    if (call.params["customer"].text(before.customerId()) != before.customerId())
        call.params["customer"].refuse("must be the subscription's");
    Resource subscription = readChanges(store, before, details);
    readDiscounts(store, subscription, call.params["discounts"]);
    subscription = changeSubscription(store, subscription, proration);
    if (subscription["latest_invoice"] != before["latest_invoice"])
        return store.find(subscription.text("latest_invoice"));

    store.moveClock(periodEndOf(subscription));
    if (subscription.has("schedule")
        && store.find(subscription.text("schedule")).child("current_phase").number("end_date") <= store.now())
        enterNextPhase(store, subscription);
    if (subscription.has("cancel_at") && subscription.number("cancel_at") <= store.now())
        throw ApiError("No upcoming invoices for this subscription.", {}, "invoice_upcoming_none", 404);
    return store.find(renewSubscription(store, subscription).text("latest_invoice"));
}

Resource previewInvoice(Call& call)
{
    const ObjectStore::Mark before = call.store.mark();
    Resource invoice = dryRun(call);
    call.store.rollBack(before);
    return invoice.set({{"id", "upcoming_" + invoice.id()}, {"billing_reason", "upcoming"}});
}

Resource createInvoiceItem(Call& call)
{
    const QString customerId = call.named("customer", call.params["customer"]).id();
    Billable what{
        .description = call.params["description"].text(), .start = call.store.now(), .end = call.store.now()};
    if (const Params priceId = call.params["pricing"]["price"]; priceId.isGiven()) {
        const Resource price = priceOnSale(call.store, priceId);
        what.priceId = price.id();
        what.quantity = call.params["quantity"].integer(0, 999'999).value_or(1);
        what.amount = amountFor(price, what.quantity);
        what.currency = price.text("currency");
    } else {
        what.amount = call.params["amount"].requiredInteger(-99'999'999'999);
        what.currency = call.params["currency"].isGiven()
                            ? currencyOf(call.params["currency"])
                            : call.store.find(customerId)["currency"].toString("usd");
    }
    Resource item = newInvoiceItem(call.store, customerId, what);
    call.params.copyMetadata(item);
    if (call.params["invoice"].isGiven()) {
        Resource invoice = call.named("invoice", call.params["invoice"]);
        requireStatus(invoice, {"draft"}, "add an item to");
        if (invoice["currency"] != what.currency || invoice.customerId() != customerId)
            call.params["invoice"].refuse("must have the item's customer and currency");
        addLine(call.store, invoice, what, item.set("invoice", invoice.id()).id());
        addUp(call.store, invoice);
        call.store.update(invoice, "invoice.updated");
    }
    return call.store.put(item, "invoiceitem.created");
}

Resource createInvoice(Call& call)
{
    const Params& params = call.params;
    Resource invoice = newInvoice(call.store, call.named("customer", params["customer"]).id(), {}, "manual");
    const bool advances = params["auto_advance"].flag().value_or(false);
    invoice.set({{"auto_advance", advances}, {"_due", advances ? call.store.now() + hour : QJsonValue()}});
    if (params["currency"].isGiven())
        invoice.set("currency", currencyOf(params["currency"]));
    if (params["collection_method"].choice({"charge_automatically", "send_invoice"}) == u"send_invoice")
        invoice.set({{"collection_method", "send_invoice"},
                     {"_days_until_due", params["days_until_due"].requiredInteger(0, 365)}});
    params.copyTexts(invoice, {"description"});
    params.copyMetadata(invoice);
    if (params["pending_invoice_items_behavior"].choice({"exclude", "include"}) == u"include")
        takePendingItems(call.store, invoice);
    addUp(call.store, invoice);
    return call.store.put(invoice, "invoice.created");
}

Resource updateInvoice(Call& call)
{
    Resource invoice = call.subject("invoice");
    call.params.copyTexts(invoice, {"description"});
    call.params.copyMetadata(invoice);
    return call.store.update(invoice, "invoice.updated");
}

Resource finalize(Call& call)
{
    requireStatus(call.subject("invoice"), {"draft"}, "finalize");
    finalizeInvoice(call.store, call.id);
    return call.subject("invoice");
}

Resource pay(Call& call)
{
    requireStatus(call.subject("invoice"), {"draft", "open", "uncollectible"}, "pay");
    Resource invoice = call.subject("invoice").is({"draft"}) ? finalize(call) : call.subject("invoice");
    const Params given = call.params["payment_method"];
    const QString card =
        given.isGiven()
            ? cardOf(call.store, invoice.customerId(), given.text(), given.name()).id()
            : cardToCharge(call.store, invoice.customerId(), call.store.find(subscriptionIdOf(invoice)));
    call.params["off_session"].flag(); // no test card asks for its holder
    const bool outOfBand = call.params["paid_out_of_band"].flag().value_or(false);
    if (invoice.is({"paid"}))
        return invoice;
    if (outOfBand)
        markPaid(call.store, invoice, invoice.number("amount_remaining"));
    else if (card.isEmpty())
        throw ApiError(
            "There is no default payment method on this customer or subscription, and none was given.",
            "payment_method");
    else if (!collectInvoice(call.store, invoice.id(), card, true))
        throw ApiError::declined(true);
    return call.subject("invoice");
}

Resource voidOrWriteOff(Call& call, bool voids)
{
    if (!voids || !call.subject("invoice").is({"uncollectible"}))
        requireStatus(call.subject("invoice"), {"open"}, voids ? "void" : "write off");
    closeInvoice(call.store, call.id, voids ? "void" : "uncollectible");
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
        call.store.find(subscriptionId).customerId());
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
