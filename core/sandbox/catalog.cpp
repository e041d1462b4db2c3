#include "sandbox/catalog.h"

#include "sandbox/routes/routes.h"

#include <QFile>
#include <QJsonDocument>

namespace billhook::sandbox {
namespace {

QString meterNamed(ObjectStore& store, const QString& eventName)
{
    for (const Resource& meter : store.all("billing.meter")) {
        if (meter["event_name"] == eventName)
            return meter.id();
    }
    return callRoute(store, "POST /v1/billing/meters",
                     {{"display_name", eventName}, {"event_name", eventName}})
        .id();
}

void addPrice(ObjectStore& store, const Resource& entry, const QString& productId)
{
    const bool metered = entry["usage_type"] == "metered";
    const QJsonObject recurring{
        {"interval", entry["interval"]},
        {"interval_count", entry["interval_count"].toInteger(1)},
        {"usage_type", metered ? "metered" : "licensed"},
        {"trial_period_days", QJsonValue()},
        {"meter", metered ? meterNamed(store, entry["meter"].toString(entry.id())) : QJsonValue()}};
    const Resource price =
        store.make("price", "price",
                   {{"id", entry["id"]},
                    {"product", productId},
                    {"active", entry["active"]},
                    {"lookup_key", entry["lookup_key"]},
                    {"nickname", entry["nickname"]},
                    {"metadata", entry["metadata"]},
                    {"currency", entry["currency"].toString("usd")},
                    {"unit_amount", entry["unit_amount"]},
                    {"unit_amount_decimal",
                     entry["unit_amount_decimal"].toString(QString::number(entry.number("unit_amount")))},
                    {"type", entry.has("interval") ? "recurring" : "one_time"},
                    {"recurring", entry.has("interval") ? recurring : QJsonValue()}});
    store.put(price, "price.created");
}

} // namespace

QJsonArray exampleCatalog()
{
    QFile file(":/examples/catalog.json");
    file.open(QIODevice::ReadOnly);
    return QJsonDocument::fromJson(file.readAll()).array();
}

void addCatalog(ObjectStore& store, const QJsonArray& catalog)
{
    for (const Resource& entry : Resource{{"products", catalog}}.children("products")) {
        Resource product = store.make("product", "prod", {{"updated", store.now()}});
        for (const char* key : {"id", "name", "description", "active", "metadata"})
            product.set(key, entry[key]);
        if (!store.find(product.id()).has("id"))
            store.put(product, "product.created");
        for (const Resource& price : entry.children("prices")) {
            if (!store.find(price.id()).has("id"))
                addPrice(store, price, product.id());
        }
    }
}

} // namespace billhook::sandbox
