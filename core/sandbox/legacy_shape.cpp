#include "sandbox/render.h"

namespace billhook::sandbox {
namespace {

/// Applies `change` to each element of an embedded list.
void changeList(QJsonObject& json, const char* key, const std::function<void(QJsonObject&)>& change)
{
    QJsonObject list = json[key].toObject();
    QJsonArray data;
    for (const QJsonValue element : list["data"].toArray()) {
        QJsonObject changed = element.toObject();
        change(changed);
        data << changed;
    }
    list["data"] = data;
    json[key] = list;
}

QJsonValue legacyDiscount(const ObjectStore& store, const QJsonObject& owner)
{
    const QString id = owner["discounts"][0].toString();
    return id.isEmpty() ? QJsonValue()
                        : inLegacyShape(store, render(store, store.find(id).set("deleted", {})));
}

void makeLegacySubscription(const ObjectStore& store, QJsonObject& json)
{
    changeList(json, "items", [&](QJsonObject& item) {
        for (const char* key : {"current_period_start", "current_period_end"})
            json[key] = item.take(key);
        item.remove("current_trial");
    });
    json["discount"] = legacyDiscount(store, json);
    for (const char* key :
         {"billing_mode", "billing_schedules", "customer_account", "managed_payments", "status_details"})
        json.remove(key);
}

void makeLegacyLine(const ObjectStore& store, QJsonObject& line)
{
    const Resource parent = line.take("parent").toObject();
    const Resource details = parent.child(qPrintable(parent.text("type")));
    const Resource price =
        store.find(Resource(line.take("pricing").toObject()).child("price_details").text("price"));
    for (const char* key : {"invoice_item", "proration", "subscription", "subscription_item"})
        line[key] = details[key];
    line["type"] = details.has("invoice_item") ? "invoiceitem" : "subscription";
    line["price"] = price.has("id") ? render(store, price) : QJsonValue();
    line["tax_amounts"] = line.take("taxes");
    line.remove("subtotal");
    line.remove("quantity_decimal");
}

void makeLegacyInvoice(const ObjectStore& store, QJsonObject& json)
{
    const Resource details = Resource(json.take("parent").toObject()).child("subscription_details");
    const Resource payment = store.find(store.find(json["id"].toString()).text("_payment"));
    json["subscription"] = details["subscription"];
    json["subscription_details"] = QJsonObject{{"metadata", details["metadata"]}};
    json["paid"] = json["status"] == "paid";
    json["payment_intent"] =
        json["status"] == "draft" ? QJsonValue() : payment.child("payment")["payment_intent"];
    json["discount"] = legacyDiscount(store, json);
    json["tax"] = QJsonValue();
    json["total_tax_amounts"] = json.take("total_taxes");
    json.remove("amount_overpaid");
    json.remove("customer_account");
    changeList(json, "lines", [&](QJsonObject& line) { makeLegacyLine(store, line); });
}

} // namespace

QJsonObject inLegacyShape(const ObjectStore& store, QJsonObject json)
{
    const QString kind = json["object"].toString();
    if (kind == u"subscription") {
        makeLegacySubscription(store, json);
    } else if (kind == u"invoice") {
        makeLegacyInvoice(store, json);
    } else if (kind == u"charge" || kind == u"payment_intent") {
        json["invoice"] = store.find(json["id"].toString())["_invoice"];
    } else if (kind == u"discount") {
        json["coupon"] =
            render(store, store.find(json.take("source")["coupon"].toString()).set("deleted", {}));
    } else if (kind == u"credit_note") {
        json["refund"] = Resource(json.take("refunds")[0].toObject())["refund"];
        json["tax_amounts"] = json.take("total_taxes");
    } else if (kind == u"checkout.session") {
        json["ui_mode"] = "hosted";
    }
    return json;
}

} // namespace billhook::sandbox
