#include "sandbox/render.h"

#include <QFile>
#include <QJsonDocument>

namespace billhook::sandbox {
namespace {

constexpr qsizetype embeddedListSize = 10;

const QHash<QString, QJsonObject>& shapes()
{
    static const QHash<QString, QJsonObject> all = [] {
        QFile file(":/sandbox/shapes.json");
        file.open(QIODevice::ReadOnly);
        const QJsonObject read = QJsonDocument::fromJson(file.readAll()).object();
        QHash<QString, QJsonObject> byKind;
        for (const QString& kind : read.keys()) {
            QJsonObject& shape = byKind[kind] = read[kind]["fields"].toObject();
            for (const QString& key : read[kind]["nulls"].toString().split(' ', Qt::SkipEmptyParts))
                shape[key] = QJsonValue();
        }
        return byKind;
    }();
    return all;
}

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

QJsonArray renderAll(const ObjectStore& store, const Resources& resources)
{
    QJsonArray array;
    for (const Resource& resource : resources)
        array << render(store, resource);
    return array;
}

QJsonObject embeddedList(const ObjectStore& store, const Resources& all, const QString& url)
{
    return render(store, listOf(all.mid(0, embeddedListSize), url, all.size() > embeddedListSize));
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
                           {"transform_usage", QJsonValue()}});
}

/// The fields that hold other objects whole.
void embed(const ObjectStore& store, const Resource& resource, QJsonObject& json)
{
    const QString kind = resource.kind();
    if (kind == u"list") {
        json["data"] = renderAll(store, resource.children("data"));
    } else if (kind == u"subscription") {
        json["items"] = embeddedList(store, resource.children("items"),
                                     "/v1/subscription_items?subscription=" + resource.id());
    } else if (kind == u"invoice" || kind == u"credit_note") {
        json["lines"] =
            embeddedList(store, resource.children("lines"), "/v1/" + kind + "s/" + resource.id() + "/lines");
    } else if (kind == u"subscription_item" || kind == u"item") {
        const QJsonObject price = render(store, store.find(resource.text("price")));
        json["price"] = price;
        if (kind != u"item")
            json["plan"] = planOf(price);
    } else if (kind == u"subscription_schedule") {
        json["phases"] = renderAll(store, resource.children("phases"));
    } else if (kind == u"_phase") {
        json["items"] = renderAll(store, resource.children("items"));
    }
}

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

QJsonObject renderEvent(const ObjectStore& store, const Resource& event, Shape shape)
{
    // An event about a deletion carries the last whole object.
    const auto shaped = [&](Resource object) {
        const QJsonObject json = render(store, object.set("deleted", {}));
        return shape == Shape::Legacy ? inLegacyShape(store, json) : json;
    };
    const QJsonObject object = shaped(event.child("_object"));
    QJsonObject data{{"object", object}};
    if (event.has("_before"))
        data["previous_attributes"] = changedFrom(shaped(event.child("_before")), object);
    const Resource request = event.child("_request");
    return {{"id", event.id()},
            {"object", "event"},
            {"api_version", shape == Shape::Legacy ? legacyVersion : currentVersion},
            {"created", event["created"]},
            {"data", data},
            {"livemode", false},
            {"pending_webhooks", 0},
            {"type", event["type"]},
            {"request", QJsonObject{{"id", request["id"]}, {"idempotency_key", request["idempotency_key"]}}}};
}

} // namespace

QJsonObject render(const ObjectStore& store, const Resource& resource, Shape shape)
{
    if (resource.kind() == u"event")
        return renderEvent(store, resource, shape);
    if (resource.flag("deleted"))
        return {{"id", resource.id()}, {"object", resource.kind()}, {"deleted", true}};
    if (resource.kind() == u"list" && shape == Shape::Legacy) {
        QJsonArray data;
        for (const Resource& element : resource.children("data"))
            data << render(store, element, shape);
        return Resource(resource).set("data", data).json();
    }

    QJsonObject visible = resource.json();
    for (auto field = visible.begin(); field != visible.end();)
        field = field.key().startsWith('_') ? visible.erase(field) : field + 1;
    // Parts that have no `object` of their own in Stripe's JSON have one here that begins with `_`.
    if (resource.kind().startsWith('_'))
        visible.remove(u"object");
    QJsonObject json = laidOver(shapes().value(resource.kind()), visible);
    embed(store, resource, json);
    return json;
}

Resource listOf(const Resources& data, const QString& url, bool hasMore)
{
    return {{"object", "list"}, {"data", arrayOf(data)}, {"has_more", hasMore}, {"url", url}};
}

} // namespace billhook::sandbox
