#include "tests/support/stripe_json.h"

#include "tests/support/paths.h"

#include <QFile>
#include <QJsonDocument>

namespace billhook::test {
namespace {

constexpr qint64 catalogCreated = 1'735'689'600;

/// Stripe sends the first ten.
QJsonObject listOf(QJsonArray data)
{
    const qsizetype total = data.size();
    while (data.size() > 10)
        data.removeLast();
    return {{"object", "list"}, {"data", data}, {"has_more", total > 10}, {"total_count", total}};
}

QJsonObject catalogEntryOf(const QString& priceId)
{
    for (const QJsonValue product : exampleCatalog()) {
        for (const QJsonValue price : product["prices"].toArray()) {
            if (price["id"] == priceId)
                return merged(price.toObject(), {{"product", product["id"]}});
        }
    }
    return {{"unit_amount", 1500}, {"interval", "month"}, {"product", "prod_elsewhere"}};
}

QJsonObject invoiceLineJson(const Billed& invoice, qsizetype slot, Shape shape)
{
    const Line& line = invoice.lines[slot];
    const QJsonObject price = merged(priceJson(line.price), line.priceFields);
    const QJsonObject link{{"subscription", invoice.subscriptionId},
                           {"proration", line.isProration},
                           {"subscription_item", QString("si_%1_%2").arg(invoice.subscriptionId).arg(slot)}};
    const QJsonObject common{{"id", QString("il_%1_%2").arg(invoice.id).arg(slot)},
                             {"object", "line_item"},
                             {"amount", price["unit_amount"].toInteger() * line.quantity.value_or(0)},
                             {"currency", price["currency"]},
                             {"quantity", line.quantity.value_or(0)},
                             {"description", price["product"]},
                             {"period", QJsonObject{{"start", start + invoice.periodStart},
                                                    {"end", start + invoice.periodStart + month}}}};
    if (shape == Shape::Legacy)
        return merged(merged(merged(common, line.lineFields), link), {{"price", price}});
    return merged(merged(common, line.lineFields),
                  {{"parent", QJsonObject{{"subscription_item_details", link}}},
                   {"pricing", QJsonObject{{"price_details", QJsonObject{{"price", line.price}}}}}});
}

} // namespace

QJsonObject merged(QJsonObject base, const QJsonObject& over)
{
    for (auto field = over.begin(); field != over.end(); ++field)
        base[field.key()] = field.value();
    return base;
}

QByteArray encoded(const QJsonObject& json)
{
    return QJsonDocument(json).toJson(QJsonDocument::Compact);
}

QJsonArray exampleCatalog()
{
    static const QJsonArray catalog = [] {
        QFile file(examplePath("catalog.json"));
        file.open(QIODevice::ReadOnly);
        return QJsonDocument::fromJson(file.readAll()).array();
    }();
    return catalog;
}

QJsonObject productJson(const QJsonObject& entry)
{
    return {{"id", entry["id"]},         {"object", "product"},   {"active", true},
            {"created", catalogCreated}, {"name", entry["name"]}, {"metadata", entry["metadata"]}};
}

QJsonObject priceJson(const QString& id)
{
    const QJsonObject entry = catalogEntryOf(id);
    const QJsonObject recurring{{"interval", entry["interval"]},
                                {"interval_count", 1},
                                {"usage_type", entry["usage_type"].toString("licensed")}};
    return {{"id", id},
            {"object", "price"},
            {"active", entry["active"].toBool(true)},
            {"created", catalogCreated},
            {"currency", entry["currency"].toString("usd")},
            {"metadata", entry["metadata"].toObject()},
            {"product", entry["product"]},
            {"recurring", entry.contains("interval") ? recurring : QJsonValue()},
            {"unit_amount", entry["unit_amount"]}};
}

QJsonObject subscriptionJson(const Billed& subscription, Shape shape)
{
    const QJsonObject period{{"current_period_start", start + subscription.periodStart},
                             {"current_period_end", start + subscription.periodStart + month}};
    QJsonArray items;
    for (const Line& line : subscription.lines) {
        QJsonObject item{{"id", QString("si_%1_%2").arg(subscription.id).arg(items.size())},
                         {"object", "subscription_item"},
                         {"price", merged(priceJson(line.price), line.priceFields)}};
        if (line.quantity)
            item["quantity"] = *line.quantity;
        items << (shape == Shape::Current ? merged(item, period) : item);
    }
    QJsonObject json{{"id", subscription.id},
                     {"object", "subscription"},
                     {"items", listOf(items)},
                     {"metadata", QJsonObject()},
                     {"currency", priceJson(subscription.lines.first().price)["currency"]},
                     {"cancel_at_period_end", false}};
    for (const char* key :
         {"cancel_at", "canceled_at", "ended_at", "latest_invoice", "pause_collection", "trial_end"})
        json[key] = QJsonValue();
    return merged(shape == Shape::Legacy ? merged(json, period) : json, subscription.fields);
}

QJsonObject invoiceJson(const Billed& invoice, Shape shape)
{
    QJsonArray lines;
    qint64 total = 0;
    for (qsizetype slot = 0; slot < invoice.lines.size(); ++slot) {
        lines << invoiceLineJson(invoice, slot, shape);
        total += lines.last()["amount"].toInteger();
    }
    const qint64 paid = invoice.fields["status"] == "paid" ? total : 0;
    const QJsonObject link{{"subscription", invoice.subscriptionId}};
    const QJsonObject json{{"id", invoice.id},
                           {"object", "invoice"},
                           {"number", invoice.id.right(8).toUpper() + "-0001"},
                           {"lines", listOf(lines)},
                           {"currency", lines.first()["currency"]},
                           {"subtotal", total},
                           {"total", total},
                           {"amount_due", total},
                           {"amount_paid", paid},
                           {"amount_remaining", total - paid},
                           // On a renewal this is the end of the period before, which no rule may use.
                           {"period_end", invoice.fields["created"]}};
    return merged(merged(json, shape == Shape::Legacy
                                   ? link
                                   : QJsonObject{{"parent", QJsonObject{{"subscription_details", link}}}}),
                  invoice.fields);
}

QJsonObject previousAttributes(const QJsonObject& before, const QJsonObject& after)
{
    QJsonObject previous;
    for (const QString& key : before.keys() + after.keys()) {
        if (before[key].isObject() && after[key].isObject() && before[key] != after[key])
            previous[key] = previousAttributes(before[key].toObject(), after[key].toObject());
        else if (before[key] != after[key])
            previous[key] = before.contains(key) ? before[key] : QJsonValue();
    }
    return previous;
}

} // namespace billhook::test
