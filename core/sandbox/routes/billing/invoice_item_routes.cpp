#include "sandbox/routes/billing/subscription_params.h"
#include "sandbox/routes/lists.h"

// Invoice items, and the lines that they are on a draft invoice.
namespace billhook::sandbox {
namespace {

constexpr auto itemKind = "invoiceitem";

Resource saveDraft(ObjectStore& store, Resource invoice)
{
    constexpr qsizetype mostLines = 250;
    if (invoice["lines"].toArray().size() > mostLines)
        throw ApiError(QString("An invoice can have at most %1 lines.").arg(mostLines));
    addUp(store, invoice);
    return store.update(invoice, "invoice.updated");
}

Resource addToDraft(ObjectStore& store, Resource& invoice, Resource item)
{
    requireStatus(invoice, {"draft"}, "add an item to", "invoice_not_editable");
    if (invoice["currency"] != item["currency"] || invoice["customer"] != item["customer"])
        throw ApiError("Invalid invoice: must have the item's customer and currency.", "invoice");
    addLine(store, invoice, billableOf(item), item.id());
    return item.set("invoice", invoice.id());
}

void removeFromDraft(Resource& invoice, const QString& itemId)
{
    requireStatus(invoice, {"draft"}, "change an item of", "invoice_not_editable");
    Resources lines = invoice.children("lines");
    lines.removeIf([&](const Resource& line) { return invoiceItemIdOf(line) == itemId; });
    invoice.set("lines", arrayOf(lines));
}

Resource createInvoiceItem(Call& call)
{
    const Params& params = call.params;
    const Resource customer = call.named("customer", params["customer"]);
    Resource invoice = params["invoice"].isGiven() ? call.named("invoice", params["invoice"]) : Resource();
    Billable what = readBillable(call, params, invoice["currency"].toString(customer.text("currency")));
    if (params["subscription"].isGiven())
        what.subscriptionId = call.named("subscription", params["subscription"]).id();
    Resource item = newInvoiceItem(call.store, customer.id(), what);
    if (invoice.has("id")) {
        item = addToDraft(call.store, invoice, item);
        saveDraft(call.store, invoice);
    }
    return call.store.put(item, "invoiceitem.created");
}

Resource updateInvoiceItem(Call& call)
{
    Resource item = withKept(call, call.subject(itemKind));
    if (const auto amount = call.params["amount"].integer(-99'999'999'999))
        item.set("amount", *amount).unset({"pricing"});
    if (Resource invoice = call.store.find(item.text("invoice"));
        invoice.is({"draft"}) || (invoice.has("id") && call.params["amount"].isGiven())) {
        removeFromDraft(invoice, item.id());
        addToDraft(call.store, invoice, item);
        saveDraft(call.store, invoice);
    }
    return call.store.put(item);
}

Resource deleteInvoiceItem(Call& call)
{
    Resource item = call.subject(itemKind);
    if (Resource invoice = call.store.find(item.text("invoice")); invoice.has("id")) {
        removeFromDraft(invoice, item.id());
        saveDraft(call.store, invoice);
    }
    return call.store.put(item.set("deleted", true), "invoiceitem.deleted");
}

Resource addLines(Call& call)
{
    Resource invoice = call.subject("invoice");
    call.params["lines"]["0"]["invoice_item"].refuseAsUnsupported();
    for (const Params& line : call.params["lines"].list()) {
        const Resource item = newInvoiceItem(call.store, invoice.customerId(),
                                             readBillable(call, line, invoice.text("currency")));
        call.store.put(addToDraft(call.store, invoice, item), "invoiceitem.created");
    }
    requireStatus(invoice, {"draft"}, "add lines to", "invoice_not_editable");
    return saveDraft(call.store, invoice);
}

} // namespace

Routes invoiceItemRoutes()
{
    return {{"POST /v1/invoiceitems", createInvoiceItem},
            {"POST /v1/invoiceitems/{id}", updateInvoiceItem},
            {"DELETE /v1/invoiceitems/{id}", deleteInvoiceItem},
            {"GET /v1/invoiceitems",
             [](Call& call) {
                 return pageOf(call, itemKind, {"customer", "invoice"},
                               {byPresence(call.params["pending"], "invoice", false)});
             }},
            retrieving("/v1/invoiceitems", itemKind),
            {"POST /v1/invoices/{id}/add_lines", addLines}};
}

} // namespace billhook::sandbox
