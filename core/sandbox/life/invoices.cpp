#include "sandbox/life/invoices.h"

#include "sandbox/life/pricing.h"

namespace billhook::sandbox {
namespace {

QJsonValue textOrNull(const QString& text)
{
    return text.isEmpty() ? QJsonValue() : text;
}

QJsonObject commonFields(const ObjectStore& store, const Billable& what)
{
    const Resource price = store.find(what.priceId);
    const QJsonObject pricing{
        {"type", "price_details"},
        {"unit_amount_decimal", price["unit_amount_decimal"]},
        {"price_details", QJsonObject{{"price", price.id()}, {"product", price["product"]}}}};
    return {{"amount", what.amount},
            {"currency", what.currency},
            {"description", textOrNull(what.description)},
            {"discountable", !what.proration},
            {"period", QJsonObject{{"start", what.start}, {"end", what.end}}},
            {"pricing", price.has("id") ? pricing : QJsonValue()},
            {"quantity", what.quantity},
            {"quantity_decimal", QString::number(what.quantity)}};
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

/// Drops a discount that is used up, and returns the one that applies.
QJsonArray discountsFor(ObjectStore& store, Resource& subscription)
{
    Resource discount = store.find(subscription["discounts"][0].toString());
    if (!discount.has("id"))
        return {};
    const bool once = store.find(discount.child("source").text("coupon"))["duration"] == "once";
    const bool over = discount.has("end") && discount.number("end") <= store.now();
    if (once || over) {
        store.announce("customer.discount.deleted", discount);
        subscription.set("discounts", {});
    }
    return over ? QJsonArray() : QJsonArray{discount.id()};
}

/// Each item remembers what its whole period cost, after discounts, for a proration to give back.
void noteWhatIsBilled(Resource& subscription, const Resource& invoice)
{
    Resources items = subscription.children("items");
    for (const Resource& line : invoice.children("lines")) {
        const Resource details = line.child("parent").child("subscription_item_details");
        const auto item = std::ranges::find(items, details.text("subscription_item"), &Resource::id);
        if (item != items.end() && item->has("quantity") && !details.flag("proration"))
            item->set("_billed", line.number("amount") - line["discount_amounts"][0]["amount"].toInteger());
    }
    subscription.set("items", arrayOf(items));
}

} // namespace

Billable billableOf(const ObjectStore& store, const Resource& item)
{
    const Resource price = store.find(item.text("price"));
    const qint64 quantity = item.number("quantity");
    return {.amount = amountFor(price, quantity),
            .currency = price.text("currency"),
            .description = QString::number(quantity) + " × " + store.find(price.text("product")).text("name"),
            .priceId = price.id(),
            .quantity = quantity,
            .start = item.number("current_period_start"),
            .end = item.number("current_period_end"),
            .subscriptionId = item.text("subscription"),
            .itemId = item.id()};
}

Resource newInvoiceItem(ObjectStore& store, const QString& customerId, const Billable& what)
{
    Resource item = store.make("invoiceitem", "ii", commonFields(store, what));
    return item.set({{"created", QJsonValue()},
                     {"date", store.now()},
                     {"customer", customerId},
                     {"proration", what.proration},
                     {"_subscription", what.subscriptionId},
                     {"_item", what.itemId}});
}

Resource newInvoice(ObjectStore& store, const QString& customerId, const Resource& subscription,
                    const QString& reason)
{
    const Resource customer = store.find(customerId);
    Resource invoice = store.make("invoice", "in",
                                  {{"customer", customerId},
                                   {"customer_email", customer["email"]},
                                   {"customer_name", customer["name"]},
                                   {"test_clock", customer["test_clock"]},
                                   {"billing_reason", reason},
                                   {"status", "draft"},
                                   {"auto_advance", true},
                                   {"currency", customer.has("currency") ? customer["currency"] : "usd"},
                                   {"lines", QJsonArray()},
                                   {"period_start", store.now()},
                                   {"period_end", store.now()}});
    if (!subscription.has("id"))
        return invoice;
    const QJsonObject details{{"subscription", subscription.id()},
                              {"metadata", subscription.child("metadata").json()}};
    return invoice.set({{"parent", QJsonObject{{"type", "subscription_details"},
                                               {"quote_details", QJsonValue()},
                                               {"subscription_details", details}}},
                        {"currency", subscription["currency"]},
                        {"collection_method", subscription["collection_method"]},
                        {"_days_until_due", subscription["days_until_due"]}});
}

void takePendingItems(ObjectStore& store, Resource& invoice)
{
    for (Resource item : store.all("invoiceitem", invoice.customerId())) {
        const QString owner = item.text("_subscription");
        const bool fits = owner.isEmpty() || !invoice.has("parent") || owner == subscriptionIdOf(invoice);
        if (item.has("invoice") || item["currency"] != invoice["currency"] || !fits)
            continue;
        addLine(store, invoice,
                {item.number("amount"), item.text("currency"), item.text("description"),
                 item.child("pricing").child("price_details").text("price"), item.number("quantity"),
                 item.child("period").number("start"), item.child("period").number("end"), owner,
                 item.text("_item"), item.flag("proration")},
                item.id());
        store.put(item.set("invoice", invoice.id()));
    }
}

void addLine(ObjectStore& store, Resource& invoice, const Billable& what, const QString& invoiceItemId)
{
    Resource line = store.make("line_item", "il", commonFields(store, what));
    line.set({{"created", QJsonValue()},
              {"invoice", invoice.id()},
              {"subtotal", what.amount},
              {"subscription", textOrNull(what.subscriptionId)},
              {"parent", parentOfLine(what, invoiceItemId)}});
    invoice.set("lines", invoice["lines"].toArray() << line.json());
}

void addUp(const ObjectStore& store, Resource& invoice)
{
    Resources lines = invoice.children("lines");
    qint64 subtotal = 0;
    qint64 discountable = 0;
    for (const Resource& line : std::as_const(lines)) {
        subtotal += line.number("amount");
        discountable += line.flag("discountable") ? line.number("amount") : 0;
    }
    const Resource discount = store.find(invoice["discounts"][0].toString());
    const qint64 off = discountOn(discountable, store.find(discount.child("source").text("coupon")));
    const auto amounts = [&](qint64 amount) {
        return QJsonArray{QJsonObject{{"amount", amount}, {"discount", discount.id()}}};
    };
    // Each line takes its share of what is left, so that the shares add up exactly.
    qint64 left = off;
    for (Resource& line : lines) {
        if (off == 0 || !line.flag("discountable"))
            continue;
        const qint64 share = shareOf(left, line.number("amount"), discountable);
        line.set("discount_amounts", amounts(share));
        left -= share;
        discountable -= line.number("amount");
    }
    const qint64 total = subtotal - off;
    const qint64 balance = store.find(invoice.customerId()).number("balance");
    const qint64 due = std::max<qint64>(total + balance, 0);
    invoice.set({{"lines", arrayOf(lines)},
                 {"subtotal", subtotal},
                 {"subtotal_excluding_tax", subtotal},
                 {"total", total},
                 {"total_excluding_tax", total},
                 {"starting_balance", balance},
                 {"amount_due", due},
                 {"amount_remaining", due},
                 {"total_discount_amounts", off == 0 ? QJsonValue() : amounts(off)}});
}

Resource draftInvoice(ObjectStore& store, Resource& subscription, const QString& reason,
                      const QList<Billable>& lines)
{
    Resource invoice = newInvoice(store, subscription.customerId(), subscription, reason);
    takePendingItems(store, invoice);
    for (const Billable& line : lines)
        addLine(store, invoice, line);
    if (std::ranges::any_of(lines, [](const Billable& line) { return line.amount > 0; }))
        invoice.set("discounts", discountsFor(store, subscription));
    addUp(store, invoice);
    noteWhatIsBilled(subscription, invoice);

    // A renewal waits an hour as a draft. Its own period is the one that has just ended.
    if (reason == u"subscription_cycle") {
        invoice.set({{"period_start", subscription["_last_start"]},
                     {"automatically_finalizes_at", store.now() + hour},
                     {"_due", store.now() + hour}});
    }
    subscription.set("latest_invoice", invoice.id());
    return store.put(invoice, "invoice.created");
}

QString subscriptionIdOf(const Resource& invoice)
{
    return invoice.child("parent").child("subscription_details").text("subscription");
}

} // namespace billhook::sandbox
