#include "sandbox/billing/customers.h"
#include "sandbox/billing/discounts.h"
#include "sandbox/routes/billing/subscription_actions.h"
#include "sandbox/routes/billing/subscription_params.h"
#include "sandbox/routes/catalog/catalog_params.h"
#include "sandbox/routes/lists.h"

// A preview makes the change for real, answers with the invoice that it leads to, and is rolled back.
namespace billhook::sandbox {
namespace {

constexpr Collection::Behavior asPreview = Collection::Preview;

Resource customerOfPreview(const Call& call, const Resource& subscription)
{
    const Params id = call.params["customer"];
    const Params details = call.params["customer_details"];
    if (subscription.has("id") && id.text(subscription.customerId()) != subscription.customerId())
        id.refuse("must be the subscription's");
    Resource customer = subscription.has("id") ? call.store.find(subscription.customerId())
                        : id.isGiven() || !call.params["subscription_details"]["items"].isGiven()
                            ? call.named("customer", id)
                            : newCustomer(call.store);
    keepParams(details, customer);
    details.copyTexts(customer, {"tax_exempt"});
    call.store.put(customer);
    for (const Params& taxId : details["tax_ids"].list())
        addTaxId(call.store, customer.id(), taxId["type"].required(), taxId["value"].required());
    for (const Params& item : call.params["invoice_items"].list())
        call.store.put(
            newInvoiceItem(call.store, customer.id(), readBillable(call, item, customer.text("currency"))));
    return customer;
}

Resource withOuterParams(const Call& call, Resource subscription)
{
    readDiscounts(call.store, call.params["discounts"], subscription);
    readAutomaticTax(call.params, subscription);
    return subscription;
}

/// Empty if it makes none.
Resource invoiceOfChange(const Call& call, const Resource& before)
{
    ObjectStore& store = call.store;
    const Params details = call.params["subscription_details"];
    const auto newInvoiceOf = [&](const Resource& after) {
        return after["latest_invoice"] == before["latest_invoice"] ? Resource()
                                                                   : store.find(after.text("latest_invoice"));
    };
    if (details["resume_at"].choice({"", "now"}) == u"now")
        return newInvoiceOf(resumeAsAsked(store, before, details, true));
    if (const Params pause = details["pause"]; pause.isGiven())
        return newInvoiceOf(pauseAsAsked(store, before, pause, {asPreview}));
    if (!before.is({"trialing", "active", "past_due", "unpaid"}))
        return {};
    ProrationOptions options = readProration(details);
    options.collection.behavior = asPreview;
    if (details["cancel_now"].flag().value_or(false))
        return newInvoiceOf(cancelNow(store, before, options.proration != u"none", true, {asPreview}));
    const Resource after =
        changeSubscription(store, withOuterParams(call, readChanges(call, before, details)), options);
    return newInvoiceOf(after).has("id") ? newInvoiceOf(after) : rehearseRenewal(store, after);
}

/// With only a customer, it is the next invoice of any subscription, or else what is pending.
Resource nextInvoiceOf(const Call& call, const QString& customerId)
{
    Resources running = call.store.all("subscription", customerId);
    running.removeIf([](const Resource& subscription) {
        return !subscription.is({"trialing", "active", "past_due"});
    });
    if (!running.isEmpty())
        return invoiceOfChange(call, std::ranges::min(running, {}, [](const Resource& each) {
                                   return sharedPeriodOf(each).end;
                               }));
    Resource invoice = newInvoice(call.store, customerId, {}, "upcoming");
    takePendingItems(call.store, invoice);
    readAutomaticTax(call.params, invoice);
    setDiscounts(call.store, invoice, readDiscountSources(call.params["discounts"]), "discounts");
    addUp(call.store, invoice);
    return invoice.children("lines").isEmpty() ? Resource() : invoice;
}

Resource previewInvoice(Call& call)
{
    const Params& params = call.params;
    const Params details = params["subscription_details"];
    call.isDryRun = true;
    params["preview_mode"].supported({"next"});
    Resource subscription;
    if (params["subscription"].isGiven())
        subscription = call.named("subscription", params["subscription"]);
    else if (params["schedule"].isGiven())
        subscription = call.store.get(
            "subscription", call.named("subscription_schedule", params["schedule"]).text("subscription"),
            "schedule");
    const QString customerId = customerOfPreview(call, subscription).id();

    Resource invoice;
    if (subscription.has("id")) {
        invoice = invoiceOfChange(call, subscription);
    } else if (details["items"].isGiven()) {
        const Resource fresh = withOuterParams(call, readNewSubscription(call, customerId, details));
        invoice = call.store.find(startSubscription(call.store, fresh, {asPreview}).text("latest_invoice"));
    } else {
        invoice = nextInvoiceOf(call, customerId);
    }
    if (!invoice.has("id"))
        throw ApiError("No upcoming invoices for customer: " + customerId, {}, "invoice_upcoming_none", 404);
    return invoice.set({{"id", "upcoming_" + invoice.id()}, {"billing_reason", "upcoming"}});
}

} // namespace

Routes previewRoutes()
{
    return {{"POST /v1/invoices/create_preview", previewInvoice},
            {"GET /v1/invoices/upcoming", previewInvoice},
            {"GET /v1/invoices/upcoming/lines",
             [](Call& call) { return pageOf(call, previewInvoice(call).children("lines")); }}};
}

} // namespace billhook::sandbox
