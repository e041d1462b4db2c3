#include "sandbox/billing/customers.h"
#include "sandbox/billing/discounts.h"
#include "sandbox/billing/taxes.h"
#include "sandbox/payments/payment_methods.h"
#include "sandbox/routes/billing/subscription_params.h"
#include "sandbox/routes/catalog/catalog_params.h"
#include "sandbox/routes/lists.h"
#include "sandbox/routes/payments/method_params.h"

namespace billhook::sandbox {
namespace {

void readAutoAdvance(const Call& call, Resource& invoice)
{
    const std::optional<bool> advances = call.params["auto_advance"].flag();
    if (!advances || *advances == invoice.flag("auto_advance"))
        return;
    requireStatus(invoice, {"draft", "open"}, "change the collection of");
    const QJsonValue next = *advances ? call.store.now() + hour : QJsonValue();
    invoice.set("auto_advance", *advances);
    if (invoice.is({"draft"}))
        invoice.set({{"automatically_finalizes_at", next}, {"_due", next}});
    else if (invoice["collection_method"] != "send_invoice" && !isClearing(call.store, invoice)
             && !invoice.flag("_is_awaited"))
        invoice.set({{"next_payment_attempt", next}, {"_due", next}});
}

void readDraftSettings(const Call& call, Resource& invoice)
{
    const Params& params = call.params;
    params["due_date"].refuseWith(params["days_until_due"]);
    params.copyIntegers(invoice, {"due_date"}, call.store.now());
    params.copyIntegers(invoice, {"effective_at"});
    params.copyTexts(invoice, {"number"});
    readCollectionMethod(params, params["days_until_due"], invoice, "_days_until_due");
    if (invoice.has("due_date") && invoice["collection_method"] != "send_invoice")
        params["due_date"].refuse("can only be set when collection_method is send_invoice");
    readTaxRates(call, params["default_tax_rates"], invoice, "default_tax_rates");
    readAutomaticTax(params, invoice);
    if (params["discounts"].isGiven())
        setDiscounts(call.store, invoice, readDiscountSources(params["discounts"]), "discounts");
}

Resource editedInvoice(const Call& call, Resource invoice)
{
    keepParams(call.params, invoice);
    readAutoAdvance(call, invoice);
    for (const char* key : {"default_payment_method", "default_source"})
        readSavedMethod(call.store, invoice.customerId(), call.params[key], invoice, key);
    if (invoice.is({"draft"})) {
        readDraftSettings(call, invoice);
        addUp(call.store, invoice);
        return invoice;
    }
    for (const char* key : {"collection_method", "days_until_due", "due_date", "discounts",
                            "default_tax_rates", "automatic_tax", "number"}) {
        if (call.params[key].isGiven())
            throw ApiError("Finalized invoices can't be updated in this way.", key, "invoice_not_editable");
    }
    return invoice;
}

Resource createInvoice(Call& call)
{
    const Params& params = call.params;
    params["from_invoice"].refuseAsUnsupported();
    const QString customerId = call.named("customer", params["customer"]).id();
    const Resource subscription =
        params["subscription"].isGiven() ? call.named("subscription", params["subscription"]) : Resource();
    Resource invoice = newInvoice(call.store, customerId, subscription, "manual").set("auto_advance", false);
    const Resources items = call.store.where("invoiceitem", "invoice", {}, customerId);
    if (params["currency"].isGiven())
        invoice.set("currency", params["currency"].currency());
    else if (!call.store.find(customerId).has("currency") && !items.isEmpty())
        invoice.copy(items.first(), {"currency"});
    const bool includesByDefault = subscription.has("id") || call.version.isBefore(breaking::august2022);
    if (params["pending_invoice_items_behavior"].text(includesByDefault ? "include" : "exclude")
        != u"exclude")
        takePendingItems(call.store, invoice);
    if (Resource none; !params["discounts"].isGiven())
        invoice.set("discounts", useDiscounts(call.store, customerId, none));
    invoice = editedInvoice(call, invoice);
    requireTaxLocation(call.store, invoice);
    return call.store.put(invoice, "invoice.created");
}

Resource deleteInvoice(Call& call)
{
    Resource invoice = call.subject("invoice");
    if (!invoice.is({"draft"}) || invoice["billing_reason"] != "manual")
        throw ApiError("You can only delete a draft invoice that is not a subscription's.");
    for (Resource item : call.store.where("invoiceitem", "invoice", call.id, invoice.customerId()))
        call.store.put(item.set("deleted", true), "invoiceitem.deleted");
    return call.store.put(invoice.set("deleted", true).unset({"_due"}), "invoice.deleted");
}

Resource finalize(Call& call)
{
    Resource invoice = call.subject("invoice");
    requireStatus(invoice, {"draft"}, "finalize");
    call.store.put(invoice.set("auto_advance",
                               call.params["auto_advance"].flag().value_or(invoice.flag("auto_advance"))));
    finalizeInvoice(call.store, call.id);
    return call.subject("invoice");
}

Resource finalized(Call& call)
{
    return call.subject("invoice").is({"draft"}) ? finalize(call) : call.subject("invoice");
}

Resource pay(Call& call)
{
    requireStatus(call.subject("invoice"), {"draft", "open", "uncollectible"}, "pay");
    Resource invoice = finalized(call);
    const Params given = call.params[call.params["source"].isGiven() ? "source" : "payment_method"];
    const QString methodId =
        given.isGiven() ? savedMethod(call.store, invoice.customerId(), given.text(), given.name()).id()
                        : methodToCharge(call.store, invoice);
    const Confirmation how{.offSession = call.params["off_session"].flag().value_or(true)};
    const bool outOfBand = call.params["paid_out_of_band"].flag().value_or(false);
    call.params["forgive"].supported({"false"});
    if (invoice.is({"paid"}))
        return invoice;
    if (outOfBand)
        markPaid(call.store, invoice.set("_amount_paid_off_stripe", invoice["amount_remaining"]),
                 invoice.number("amount_remaining"));
    else if (methodId.isEmpty() && !isClearing(call.store, invoice))
        throw ApiError(
            "There is no default payment method on this customer or subscription, and none was given.",
            "payment_method");
    else
        requirePayment(collectInvoice(call.store, invoice.id(), methodId, how, false), "invoice", true);
    return call.subject("invoice");
}

/// As in Stripe's test mode, no email goes out.
Resource sendInvoice(Call& call)
{
    if (call.subject("invoice")["collection_method"] != "send_invoice")
        throw ApiError("You can only manually send an invoice if its collection method is 'send_invoice'.");
    requireStatus(call.subject("invoice"), {"draft", "open", "paid"}, "send");
    const bool isSentByItself =
        call.subject("invoice").is({"draft"}) && call.subject("invoice").flag("auto_advance");
    Resource invoice = finalized(call);
    if (!isSentByItself)
        call.store.announce("invoice.sent", invoice);
    return invoice;
}

Resource voidOrWriteOff(Call& call, bool voids)
{
    if (!voids || !call.subject("invoice").is({"uncollectible"}))
        requireStatus(call.subject("invoice"), {"open"}, voids ? "void" : "write off");
    closeInvoice(call.store, call.id, voids ? "void" : "uncollectible");
    return call.subject("invoice");
}

Resource detachPaymentAsAsked(Call& call)
{
    const Resource invoice = call.subject("invoice");
    const Resource payment = call.store.find(invoice.text("_payment"));
    if (!payment.is({"paid"})
        || payment.child("payment")["payment_intent"] != call.params["payment_intent"].required())
        call.params["payment_intent"].refuse("must have paid this invoice");
    detachPayment(call.store, invoice);
    return call.subject("invoice");
}

Resource listInvoices(Call& call)
{
    const Params subscription = call.params["subscription"];
    const Resource owner = subscription.isGiven() ? call.named("subscription", subscription) : Resource();
    return pageOf(call, "invoice", {"customer", "status", "collection_method"},
                  {offTestClocksUnless(call, {"customer", "subscription"}), inRange(call, "due_date"),
                   [&](const Resource& invoice) {
                       return !owner.has("id") || subscriptionIdOf(invoice) == owner.id();
                   }},
                  owner.customerId());
}

Resource listInvoicePayments(Call& call)
{
    call.params["payment"]["type"].supported({"payment_intent"});
    const QString intent = call.params["payment"]["payment_intent"].text();
    return pageOf(call, "invoice_payment", {"invoice", "status"}, {[&](const Resource& payment) {
                      return intent.isEmpty() || payment.child("payment")["payment_intent"] == intent;
                  }});
}

} // namespace

Routes invoiceRoutes()
{
    return {
        {"POST /v1/invoices", createInvoice},
        {"POST /v1/invoices/{id}",
         [](Call& call) {
             return call.store.update(editedInvoice(call, call.subject("invoice")), "invoice.updated");
         }},
        {"DELETE /v1/invoices/{id}", deleteInvoice},
        {"POST /v1/invoices/{id}/finalize", finalize},
        {"POST /v1/invoices/{id}/pay", pay},
        {"POST /v1/invoices/{id}/send", sendInvoice},
        {"POST /v1/invoices/{id}/void", [](Call& call) { return voidOrWriteOff(call, true); }},
        {"POST /v1/invoices/{id}/mark_uncollectible", [](Call& call) { return voidOrWriteOff(call, false); }},
        {"POST /v1/invoices/{id}/detach_payment", detachPaymentAsAsked},
        {"GET /v1/invoices", listInvoices},
        {"GET /v1/invoices/{id}/lines",
         [](Call& call) { return pageOf(call, call.subject("invoice").children("lines")); }},
        searching("/v1/invoices", "invoice"),
        retrieving("/v1/invoices", "invoice"),
        {"GET /v1/invoice_payments", listInvoicePayments},
        retrieving("/v1/invoice_payments", "invoice_payment")};
}

} // namespace billhook::sandbox
