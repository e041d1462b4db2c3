#include "sandbox/api/render.h"
#include "sandbox/api/version_changes.h"

namespace billhook::sandbox {
namespace {

/// One object on its way to an older shape.
struct Answer {
    const ObjectStore& store;
    const Resource& resource;
    const ApiVersion& version;
    QJsonObject& json;

    /// The object with this id, whole even if it has been deleted since. Null if there is none.
    QJsonValue whole(const QJsonValue& id) const
    {
        Resource other = store.find(id.toString());
        return other.has("id") ? render(store, other.unset({"deleted"}), version) : QJsonValue();
    }
    Resource take(const char* key) const { return json.take(QLatin1StringView(key)).toObject(); }
    void drop(const QStringList& keys) const
    {
        for (const QString& key : keys)
            json.remove(key);
    }
    void addNulls(const QStringList& keys) const
    {
        for (const QString& key : keys)
            json[key] = QJsonValue();
    }
    void addList(const QString& key, const Resources& oldestFirst, const QString& url) const
    {
        json[key] = render(store, listOf({oldestFirst.rbegin(), oldestFirst.rend()}, url), version);
    }
};

void addPriceAndPlan(const Answer& answer, const QJsonValue& priceId)
{
    const Resource price = answer.store.find(priceId.toString());
    answer.json["price"] = answer.whole(priceId);
    answer.json["plan"] = price.has("recurring")
                              ? render(answer.store, asPlan(price).unset({"deleted"}), answer.version)
                              : QJsonValue();
}

/// Returns the sum of the inclusive taxes.
qint64 moveTaxes(const Answer& answer, const char* from, const char* to)
{
    Resources amounts;
    qint64 inclusive = 0;
    for (const Resource& tax : Resource(answer.json).children(from)) {
        amounts << Resource{{"inclusive", tax["tax_behavior"] == "inclusive"},
                            {"tax_rate", tax.child("tax_rate_details")["tax_rate"]}}
                       .copy(tax, {"amount", "taxability_reason", "taxable_amount"});
        inclusive += amounts.last().flag("inclusive") ? tax.number("amount") : 0;
    }
    answer.drop({from});
    answer.json[to] = arrayOf(amounts);
    return inclusive;
}

void moveLineTaxes(const Answer& answer)
{
    const qint64 net = answer.resource.number("amount") - moveTaxes(answer, "taxes", "tax_amounts");
    const qint64 quantity = answer.resource.number("quantity");
    answer.json["amount_excluding_tax"] = net;
    answer.json["unit_amount_excluding_tax"] = quantity > 0 ? QString::number(net / quantity) : QJsonValue();
}

void subscriptionBeforeBasil(const Answer& answer)
{
    const Resources items = answer.resource.children("items");
    for (const char* key : {"current_period_start", "current_period_end"})
        answer.json[key] = items.value(0)[key];
    answer.json["discount"] = answer.whole(answer.resource["discounts"][0]);
    answer.json["plan"] = items.size() == 1 ? answer.json.value(u"items")[u"data"][0][u"plan"] : QJsonValue();
    answer.json["quantity"] = items.size() == 1 ? items.first()["quantity"] : QJsonValue();
    answer.drop(
        {"billing_mode", "billing_schedules", "customer_account", "managed_payments", "status_details"});
}

void lineBeforeBasil(const Answer& answer)
{
    const Resource parent = answer.take("parent");
    const Resource details = parent.child(qPrintable(parent.text("type")));
    for (const char* key :
         {"invoice_item", "proration", "proration_details", "subscription", "subscription_item"})
        answer.json[key] = details[key];
    for (const char* key : {"invoice_item", "subscription_item"}) {
        if (!details.has(key))
            answer.drop({key});
    }
    answer.json["type"] = details.has("invoice_item") ? "invoiceitem" : "subscription";
    addPriceAndPlan(answer, answer.take("pricing").child("price_details")["price"]);
    moveLineTaxes(answer);
    QJsonArray rates;
    for (const QString& id : answer.resource.texts("_tax_rates"))
        rates << answer.whole(id);
    answer.json["tax_rates"] = rates;
    answer.drop({"subtotal", "quantity_decimal"});
}

void invoiceBeforeBasil(const Answer& answer)
{
    const Resource& invoice = answer.resource;
    const Resource details = answer.take("parent").child("subscription_details");
    QJsonObject& json = answer.json;
    json["subscription"] = details["subscription"];
    json["subscription_details"] = QJsonObject{{"metadata", details["metadata"]}};
    json["paid"] = invoice.is({"paid"});
    json["paid_out_of_band"] = invoice.has("_amount_paid_off_stripe");
    json["amount_paid"] = invoice.number("amount_paid") - invoice.number("_amount_paid_off_stripe");
    json["payment_intent"] = answer.store.find(invoice.text("_payment")).child("payment")["payment_intent"];
    json["charge"] = invoice["_charge"];
    json["discount"] = answer.whole(invoice["discounts"][0]);
    json["tax"] =
        invoice.has("total_taxes") ? sumOf(invoice.children("total_taxes"), "amount") : QJsonValue();
    moveTaxes(answer, "total_taxes", "total_tax_amounts");
    answer.addNulls({"application_fee_amount", "quote", "transfer_data"});
    answer.drop({"amount_overpaid", "customer_account"});
}

void invoiceItemBeforeBasil(const Answer& answer)
{
    const Resource pricing = answer.take("pricing");
    const qint64 quantity = answer.resource.number("quantity");
    const qint64 unitAmount = quantity > 0 ? answer.resource.number("amount") / quantity : 0;
    addPriceAndPlan(answer, pricing.child("price_details")["price"]);
    answer.json["subscription"] = answer.take("parent").child("subscription_details")["subscription"];
    answer.json["unit_amount"] = unitAmount;
    answer.json["unit_amount_decimal"] = pricing["unit_amount_decimal"].toString(QString::number(unitAmount));
}

void creditNoteBeforeBasil(const Answer& answer)
{
    answer.json["refund"] = Resource(answer.json.take(u"refunds")[0].toObject())["refund"];
    moveTaxes(answer, "total_taxes", "tax_amounts");
}

void priceBeforeBasil(const Answer& answer)
{
    if (QJsonObject recurring = answer.json.value(u"recurring").toObject(); !recurring.isEmpty()) {
        recurring["aggregate_usage"] = answer.resource["_aggregate_usage"];
        answer.json["recurring"] = recurring;
    }
}

void configurationBeforeApril2024(const Answer& answer)
{
    Resource features = answer.take("features");
    const QJsonValue products = answer.resource["_features.subscription_update.products"];
    answer.json["features"] = features.setIn("subscription_update", "products", products.toArray()).json();
}

void sessionBeforeAugust2022(const Answer& answer)
{
    answer.json["shipping"] = answer.json.take(u"shipping_details");
    answer.addNulls({"shipping_rate"});
    answer.drop({"shipping_cost"});
}

struct Change {
    const char* since;
    const char* kind;
    void (*undo)(const Answer&);
};

/// Newest first.
const QList<Change>& changes()
{
    using namespace breaking;
    using A = const Answer&;
    static const QList<Change> all{
        {dahlia, "checkout.session",
         [](A a) {
             a.json["ui_mode"] = olderUiModes().value(a.json.value(u"ui_mode").toString(), "custom");
         }},

        {clover, "discount", [](A a) { a.json["coupon"] = a.whole(a.take("source")["coupon"]); }},
        {clover, "promotion_code", [](A a) { a.json["coupon"] = a.whole(a.take("promotion")["coupon"]); }},
        {clover, "payment_intent", [](A a) { a.addNulls({"transfer_data"}); }},

        {basil, "subscription", subscriptionBeforeBasil},
        {basil, "subscription_item",
         [](A a) {
             a.drop({"current_period_start", "current_period_end", "current_trial"});
         }},
        {basil, "_phase",
         [](A a) { a.json["coupon"] = a.resource.children("discounts").value(0)["coupon"]; }},
        {basil, "invoice", invoiceBeforeBasil},
        {basil, "line_item", lineBeforeBasil},
        {basil, "invoiceitem", invoiceItemBeforeBasil},
        {basil, "charge", [](A a) { a.json["invoice"] = a.resource["_invoice"]; }},
        {basil, "payment_intent", [](A a) { a.json["invoice"] = a.resource["_invoice"]; }},
        {basil, "credit_note", creditNoteBeforeBasil},
        {basil, "credit_note_line_item", moveLineTaxes},
        {basil, "checkout.session",
         [](A a) {
             a.json["shipping_details"] = a.resource.child("collected_information")["shipping_details"];
         }},
        {basil, "price", priceBeforeBasil},
        {basil, "plan", [](A a) { a.json["aggregate_usage"] = a.resource["_aggregate_usage"]; }},

        {april2024, "charge", [](A a) { a.addNulls({"refunds"}); }},
        {april2024, "billing_portal.configuration", configurationBeforeApril2024},
        {april2024, "product", [](A a) { a.json["features"] = a.json.take(u"marketing_features"); }},
        {april2024, "invoice", [](A a) { a.json["rendering_options"] = a.resource["rendering"]; }},

        {august2023, "charge",
         [](A a) {
             a.json["dispute"] = a.resource["_dispute"];
             a.addNulls({"destination", "order"});
         }},
        {august2023, "product",
         [](A a) {
             a.addNulls({"attributes", "caption"});
         }},

        {november2022, "charge",
         [](A a) {
             Resources refunds;
             for (const QString& id : a.resource.texts("_refunds"))
                 refunds << a.store.find(id);
             a.addList("refunds", refunds, "/v1/charges/" + a.resource.id() + "/refunds");
         }},
        {november2022, "payment_intent",
         [](A a) {
             const Resource charge = a.store.find(a.resource.text("latest_charge"));
             a.addList("charges", charge.has("id") ? Resources{charge} : Resources(),
                       "/v1/charges?payment_intent=" + a.resource.id());
         }},

        {august2022, "account",
         [](A a) {
             a.addNulls({"business_type", "settings"});
         }},
        {august2022, "checkout.session", sessionBeforeAugust2022}};
    return all;
}

} // namespace

void downgradeAnswer(const ObjectStore& store, const Resource& resource, const ApiVersion& version,
                     QJsonObject& json)
{
    const QString kind = resource.kind();
    for (const Change& change : changes()) {
        if (!version.isBefore(change.since))
            return;
        if (kind == QLatin1StringView(change.kind))
            change.undo({store, resource, version, json});
    }
}

} // namespace billhook::sandbox
