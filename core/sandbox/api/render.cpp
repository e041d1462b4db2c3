#include "sandbox/api/render.h"

#include "sandbox/api/keys.h"
#include "sandbox/api/version_changes.h"
#include "sandbox/data_file.h"

namespace billhook::sandbox {
namespace {

constexpr qsizetype embeddedListSize = 10;

QJsonObject laidOver(QJsonObject shape, const QJsonObject& fields)
{
    for (auto field = fields.begin(); field != fields.end(); ++field) {
        const QJsonValue under = field->isObject() ? shape.value(field.key()) : QJsonValue();
        shape[field.key()] = under.isObject() && !under.toObject().isEmpty()
                                 ? laidOver(under.toObject(), field->toObject())
                                 : QJsonValue(*field);
    }
    return shape;
}

QJsonObject planOf(const QJsonObject& price)
{
    QJsonObject plan = price["recurring"].toObject();
    for (const char* key : {"id", "active", "billing_scheme", "created", "currency", "livemode", "metadata",
                            "nickname", "product", "tiers_mode"})
        plan[key] = price[key];
    return laidOver(plan, {{"object", "plan"},
                           {"amount", price["unit_amount"]},
                           {"amount_decimal", price["unit_amount_decimal"]},
                           {"transform_usage", price["transform_quantity"]}});
}

/// Fills in the fields that hold other objects whole, of which a resource has only the ids or the parts.
class Embedder {
public:
    Embedder(const ObjectStore& store, const ApiVersion& version) : m_store(store), m_version(version) {}

    void embed(const Resource& resource, QJsonObject& json) const
    {
        const QString kind = resource.kind();
        for (const char* key : {"data", "phases", "balance_transactions", "default_tax_rates", "tax_rates"}) {
            if (resource.has(key) && resource[key].isArray())
                json[key] = all(resource[key]);
        }
        if (kind == u"subscription") {
            json["items"] = list(resource, "items", "/v1/subscription_items?subscription=" + resource.id());
            if (resource.has("pending_update"))
                embedIn(json, "pending_update", "subscription_items");
        } else if (kind == u"invoice" || kind == u"credit_note") {
            json["lines"] = list(resource, "lines", "/v1/" + kind + "s/" + resource.id() + "/lines");
        } else if (kind == u"subscription_item" || kind == u"item") {
            json["price"] = one(resource["price"]);
            if (kind != u"item")
                json["plan"] = one(asPlan(m_store.find(resource.text("price"))).json());
        } else if (kind == u"checkout.session" && resource.has("ui_mode")) {
            json["client_secret"] = clientSecretOf(resource.id());
        } else if (kind == u"_phase") {
            json["items"] = all(resource["items"]);
        } else if (kind == u"customer" || kind == u"token") {
            const char* key = kind == u"token" ? "card" : "discount";
            json[key] = one(resource[key]);
        } else if (kind == u"payment_intent" || kind == u"setup_intent") {
            json["client_secret"] = clientSecretOf(resource.id());
            embedIn(json, kind == u"setup_intent" ? "last_setup_error" : "last_payment_error",
                    "payment_method");
        }
    }

private:
    /// An event can outlive what its object names, so a deleted object is shown as it last was.
    QJsonValue one(const QJsonValue& partOrId) const
    {
        Resource part = partOrId.isObject() ? partOrId.toObject() : m_store.find(partOrId.toString());
        return partOrId.isNull() ? partOrId : render(m_store, part.unset({"deleted"}), m_version);
    }

    QJsonArray all(const QJsonValue& partsOrIds) const
    {
        QJsonArray array;
        for (const QJsonValue each : partsOrIds.toArray())
            array << one(each);
        return array;
    }

    QJsonObject list(const Resource& owner, const char* key, const QString& url) const
    {
        const Resources parts = owner.children(key);
        return render(m_store, listOf(parts.mid(0, embeddedListSize), url, parts.size() > embeddedListSize),
                      m_version);
    }

    void embedIn(QJsonObject& json, const char* key, const char* inner) const
    {
        Resource holder = json.value(QLatin1StringView(key)).toObject();
        if (const QJsonValue value = holder[inner]; !value.isNull())
            json[key] = holder.set(inner, value.isArray() ? all(value) : one(value)).json();
    }

    const ObjectStore& m_store;
    const ApiVersion& m_version;
};

/// The old values of what changed, with a changed array whole.
QJsonObject changedFrom(const QJsonObject& before, const QJsonObject& after)
{
    QJsonObject old;
    for (const QString& key : before.keys() + after.keys()) {
        if (before[key] == after[key] || old.contains(key))
            continue;
        const bool nested = before[key].isObject() && after[key].isObject();
        const QJsonValue whole = before.contains(key) ? before[key] : QJsonValue();
        old[key] = nested ? changedFrom(before[key].toObject(), after[key].toObject()) : whole;
    }
    return old;
}

} // namespace

const QJsonObject& shapeOf(const QString& kind)
{
    static const QHash<QString, QJsonObject> shapes = [] {
        const QJsonObject read = readDataFile("shapes");
        QHash<QString, QJsonObject> byKind{{QString(), {}}};
        for (const QString& name : read.keys()) {
            QJsonObject& shape = byKind[name] = read[name]["fields"].toObject();
            for (const QString& key : read[name]["nulls"].toString().split(' ', Qt::SkipEmptyParts))
                shape[key] = QJsonValue();
        }
        return byKind;
    }();
    return *shapes.constFind(shapes.contains(kind) ? kind : QString());
}

QJsonObject renderEvent(const ObjectStore& store, const Resource& event, const ApiVersion& version)
{
    // An event about a deletion carries the last whole object.
    const auto shaped = [&](Resource object) { return render(store, object.unset({"deleted"}), version); };
    QJsonObject object = shaped(event.child("_object"));
    if (event["type"] == "invoice.upcoming")
        object.remove(u"id");
    QJsonObject data{{"object", object}};
    if (event.has("_before"))
        data["previous_attributes"] = changedFrom(shaped(event.child("_before")), object);
    const Resource request = event.child("_request");
    return {{"id", event.id()},
            {"object", "event"},
            {"api_version", version.name()},
            {"created", event["created"]},
            {"data", data},
            {"livemode", false},
            {"pending_webhooks", 0},
            {"type", event["type"]},
            {"request", QJsonObject{{"id", request["id"]}, {"idempotency_key", request["idempotency_key"]}}}};
}

QJsonObject render(const ObjectStore& store, const Resource& resource, const ApiVersion& version)
{
    const QString kind = resource.kind();
    if (kind == u"event")
        return renderEvent(store, resource, version);
    if (resource.flag("deleted") && kind != u"discount")
        return {{"id", resource.id()}, {"object", kind}, {"deleted", true}};

    QJsonObject visible = resource.json();
    for (auto field = visible.begin(); field != visible.end();)
        field = field.key().startsWith('_') ? visible.erase(field) : field + 1;
    // Parts that have no `object` of their own in Stripe's JSON have one here that begins with `_`.
    if (kind.startsWith('_'))
        visible.remove(u"object");
    QJsonObject json =
        kind == u"plan" ? planOf(laidOver(shapeOf("price"), visible)) : laidOver(shapeOf(kind), visible);
    // Never stored, since a kept account can come back on another port.
    if (kind == u"invoice" && resource.has("hosted_invoice_url"))
        json["invoice_pdf"] = store.baseUrl + "/invoice_pdf/" + resource.id();
    // A deleted discount keeps its other fields.
    if (resource.flag("deleted"))
        json.remove(u"end");
    Embedder(store, version).embed(resource, json);
    downgradeAnswer(store, resource, version, json);
    return json;
}

Resource listOf(const Resources& data, const QString& url, bool hasMore)
{
    return {{"object", "list"}, {"data", arrayOf(data)}, {"has_more", hasMore}, {"url", url}};
}

Resource asPlan(Resource price)
{
    return price.set("object", "plan");
}

Resource asCard(const Resource& method)
{
    static const QHash<QString, QString> brands{
        {"visa", "Visa"},         {"mastercard", "MasterCard"}, {"amex", "American Express"},
        {"discover", "Discover"}, {"diners", "Diners Club"},    {"jcb", "JCB"},
        {"unionpay", "UnionPay"}};
    const Resource card = method.child("card");
    return Resource{{"object", "card"}, {"brand", brands.value(card.text("brand"), "Visa")}}
        .copy(method, {"id", "customer", "metadata", "deleted"})
        .copy(method.child("billing_details"), {"name"})
        .copy(card, {"country", "exp_month", "exp_year", "fingerprint", "funding", "last4"});
}

} // namespace billhook::sandbox
