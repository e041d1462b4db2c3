#include "sandbox/billing/invoices.h"

#include "sandbox/billing/discounts.h"
#include "sandbox/billing/taxes.h"

namespace billhook::sandbox {
namespace {

QJsonValue listOrNull(const Resources& resources)
{
    return resources.isEmpty() ? QJsonValue() : arrayOf(resources);
}

QJsonValue idsOrNull(const QStringList& ids)
{
    return ids.isEmpty() ? QJsonValue() : QJsonArray::fromStringList(ids);
}

QJsonObject commonFields(const ObjectStore& store, const Billable& what)
{
    const Resource price = priceIn(store.find(what.priceId), what.currency);
    const QJsonObject pricing{
        {"type", "price_details"},
        {"unit_amount_decimal", price["unit_amount_decimal"]},
        {"price_details", QJsonObject{{"price", price.id()}, {"product", price["product"]}}}};
    return Resource{{"amount", what.amount},
                    {"currency", what.currency},
                    {"created", QJsonValue()},
                    {"description", textOrNull(what.description)},
                    {"discountable", !what.proration},
                    {"period", QJsonObject{{"start", what.period.start}, {"end", what.period.end}}},
                    {"pricing", price.has("id") ? pricing : QJsonValue()},
                    {"quantity", what.quantity},
                    {"quantity_decimal", QString::number(what.quantity)}}
        .set(what.fields.json())
        .json();
}

QJsonObject parentOfLine(const Billable& what, const QString& invoiceItemId)
{
    QJsonObject details{{"invoice_item", textOrNull(invoiceItemId)},
                        {"proration", what.proration},
                        {"proration_details", QJsonValue()},
                        {"subscription", textOrNull(what.subscriptionId)}};
    if (what.itemId.isEmpty())
        return {{"type", "invoice_item_details"},
                {"invoice_item_details", details},
                {"subscription_item_details", QJsonValue()}};
    details["subscription_item"] = what.itemId;
    return {{"type", "subscription_item_details"},
            {"invoice_item_details", QJsonValue()},
            {"subscription_item_details", details}};
}

/// Each item remembers what its whole period cost, after discounts, for a proration to give back.
void noteWhatIsBilled(Resource& subscription, const Resource& invoice)
{
    Resources items = subscription.children("items");
    for (const Resource& line : invoice.children("lines")) {
        const Resource details = line.child("parent").child("subscription_item_details");
        const auto item = std::ranges::find(items, details.text("subscription_item"), &Resource::id);
        if (item != items.end() && item->has("quantity") && !details.flag("proration"))
            item->set("_billed", line.number("amount") - sumOf(line.children("discount_amounts"), "amount"));
    }
    subscription.set("items", arrayOf(items));
}

/// A draft shows its customer as they are, and a finalized invoice as they were.
void copyCustomer(const ObjectStore& store, Resource& invoice)
{
    const Resource customer = store.find(invoice.customerId());
    for (const QString key : {"address", "email", "name", "phone", "shipping", "tax_exempt"})
        invoice.set({{"customer_" + key, customer[qPrintable(key)]}});
    Resources taxIds;
    for (const Resource& taxId : store.all("tax_id", invoice.customerId()))
        taxIds << Resource().copy(taxId, {"type", "value"});
    invoice.set({{"customer_tax_ids", listOrNull(taxIds)}, {"starting_balance", customer.number("balance")}});
    if (invoice.child("automatic_tax").flag("enabled"))
        invoice.setIn("automatic_tax", "status",
                      taxCountryOf(store, customer).isEmpty() ? "requires_location_inputs" : "complete");
}

} // namespace

Billable billableOf(const ObjectStore& store, const Resource& price, qint64 quantity, const QString& currency)
{
    return {.amount = amountFor(priceIn(price, currency), quantity),
            .currency = currency,
            .description = store.find(price.text("product")).text("name"),
            .priceId = price.id(),
            .quantity = quantity,
            .period = Period{store.now(), store.now()}};
}

Billable billableOf(const ObjectStore& store, const Resource& subscription, const Resource& item)
{
    Billable line = billableOf(store, store.find(item.text("price")), item.number("quantity"),
                               subscription.text("currency"));
    line.description.prepend(QString::number(line.quantity) + " × ");
    line.period = {item.number("current_period_start"), item.number("current_period_end")};
    line.subscriptionId = subscription.id();
    line.itemId = item.id();
    line.taxRateIds = item.texts("tax_rates");
    return line;
}

Resource newInvoiceItem(ObjectStore& store, const QString& customerId, const Billable& what)
{
    Resource item = store.make("invoiceitem", "ii", commonFields(store, what));
    if (!what.subscriptionId.isEmpty()) {
        const Resource details =
            Resource{{"subscription", what.subscriptionId}}.set("subscription_item", textOrNull(what.itemId));
        item.set("parent",
                 QJsonObject{{"type", "subscription_details"}, {"subscription_details", details.json()}});
    }
    return item.set({{"date", store.now()},
                     {"customer", customerId},
                     {"test_clock", store.find(customerId)["test_clock"]},
                     {"proration", what.proration},
                     {"tax_rates", idsOrNull(what.taxRateIds)},
                     {"_subscription", what.subscriptionId},
                     {"_item", what.itemId}});
}

Billable billableOf(const Resource& invoiceItem)
{
    return {.amount = invoiceItem.number("amount"),
            .currency = invoiceItem.text("currency"),
            .description = invoiceItem.text("description"),
            .priceId = invoiceItem["pricing"]["price_details"]["price"].toString(),
            .quantity = invoiceItem.number("quantity"),
            .period = Period{invoiceItem.child("period").number("start"),
                             invoiceItem.child("period").number("end")},
            .subscriptionId = invoiceItem.text("_subscription"),
            .itemId = invoiceItem.text("_item"),
            .proration = invoiceItem.flag("proration"),
            .taxRateIds = invoiceItem.texts("tax_rates"),
            .fields = Resource().copy(invoiceItem, {"discountable", "metadata", "_tax_behavior"})};
}

Resources pendingItemsOf(const ObjectStore& store, const Resource& subscription)
{
    Resources items =
        store.where("invoiceitem", "_subscription", subscription.id(), subscription.customerId());
    items.removeIf([](const Resource& item) { return item.has("invoice"); });
    return items;
}

Resource newInvoice(ObjectStore& store, const QString& customerId, const Resource& subscription,
                    const QString& reason)
{
    const Resource customer = store.find(customerId);
    Resource invoice = store
                           .make("invoice", "in",
                                 {{"customer", customerId},
                                  {"test_clock", customer["test_clock"]},
                                  {"billing_reason", reason},
                                  {"status", "draft"},
                                  {"auto_advance", true},
                                  {"currency", customer.has("currency") ? customer["currency"] : "usd"},
                                  {"lines", QJsonArray()},
                                  {"period_start", store.now()},
                                  {"period_end", store.now()}})
                           .copy(customer.child("invoice_settings"), {"custom_fields", "footer"});
    if (!subscription.has("id"))
        return invoice;
    const QJsonObject details{{"subscription", subscription.id()},
                              {"metadata", subscription.child("metadata").json()}};
    return invoice.copy(subscription, {"currency", "collection_method", "default_tax_rates", "automatic_tax"})
        .set({{"parent", QJsonObject{{"type", "subscription_details"},
                                     {"quote_details", QJsonValue()},
                                     {"subscription_details", details}}},
              {"_days_until_due", subscription["days_until_due"]}});
}

void takePendingItems(ObjectStore& store, Resource& invoice)
{
    for (Resource item : store.all("invoiceitem", invoice.customerId())) {
        const QString owner = item.text("_subscription");
        const bool fits = owner.isEmpty() || !invoice.has("parent") || owner == subscriptionIdOf(invoice);
        if (item.has("invoice") || item["currency"] != invoice["currency"] || !fits)
            continue;
        addLine(store, invoice, billableOf(item), item.id());
        store.put(item.set("invoice", invoice.id()));
    }
}

void addLine(ObjectStore& store, Resource& invoice, const Billable& what, QString invoiceItemId)
{
    // Every line is a subscription's item or an invoice item.
    if (invoiceItemId.isEmpty() && what.itemId.isEmpty())
        invoiceItemId =
            store.put(newInvoiceItem(store, invoice.customerId(), what).set("invoice", invoice.id())).id();
    Resource line = store.make("line_item", "il", commonFields(store, what));
    line.set({{"invoice", invoice.id()},
              {"subtotal", what.amount},
              {"subscription", textOrNull(what.subscriptionId)},
              {"parent", parentOfLine(what, invoiceItemId)},
              {"_tax_rates", idsOrNull(what.taxRateIds)}});
    invoice.append("lines", line.json());
}

QString invoiceItemIdOf(const Resource& line)
{
    return line["parent"][line.child("parent").text("type")]["invoice_item"].toString();
}

void addUp(ObjectStore& store, Resource& invoice)
{
    copyCustomer(store, invoice);
    Resources lines = invoice.children("lines");
    const Resources discounts = spreadDiscounts(store, invoice, lines);
    taxLines(store, invoice, lines);
    const Resources taxes = totalTaxes(lines);
    const qint64 net = sumOf(lines, "_net");
    const qint64 total = net + sumOf(taxes, "amount");
    const qint64 due = std::max<qint64>(total + invoice.number("starting_balance"), 0);
    invoice.set({{"lines", arrayOf(lines)},
                 {"subtotal", sumOf(lines, "amount")},
                 {"subtotal_excluding_tax", net + sumOf(discounts, "amount")},
                 {"total_discount_amounts", listOrNull(discounts)},
                 {"total_excluding_tax", net},
                 {"total_taxes", listOrNull(taxes)},
                 {"total", total},
                 {"amount_due", due},
                 {"amount_remaining", due}});
}

Resource draftInvoice(ObjectStore& store, Resource& subscription, const QString& reason,
                      const QList<Billable>& lines)
{
    Resource invoice = newInvoice(store, subscription.customerId(), subscription, reason);
    takePendingItems(store, invoice);
    for (Billable line : lines) {
        if (!line.itemId.isEmpty())
            line.fields.copy(subscription, {"metadata"});
        addLine(store, invoice, line);
    }
    if (std::ranges::any_of(invoice.children("lines"), [](const Resource& line) {
            return line.flag("discountable") && line.number("amount") > 0;
        }))
        invoice.set("discounts", useDiscounts(store, subscription.customerId(), subscription));
    addUp(store, invoice);
    noteWhatIsBilled(subscription, invoice);

    // A renewal waits an hour as a draft. Its own period is the one that has just ended.
    if (reason == u"subscription_cycle")
        invoice.set("period_start", subscription["_last_start"]);
    if (subscription.is({"unpaid"}))
        invoice.set("auto_advance", false);
    else if (reason == u"subscription_cycle")
        invoice.set({{"automatically_finalizes_at", store.now() + hour}, {"_due", store.now() + hour}});
    subscription.set("latest_invoice", invoice.id());
    return store.put(invoice, "invoice.created");
}

QString subscriptionIdOf(const Resource& invoice)
{
    return invoice.child("parent").child("subscription_details").text("subscription");
}

Resources invoicesOf(const ObjectStore& store, const Resource& subscription)
{
    Resources invoices = store.all("invoice", subscription.customerId());
    invoices.removeIf(
        [&](const Resource& invoice) { return subscriptionIdOf(invoice) != subscription.id(); });
    return invoices;
}

} // namespace billhook::sandbox
