#include "billing/versions/version_content.h"

#include <QJsonArray>
#include <QSet>

namespace billhook {
namespace {

using ObjectTest = bool (*)(const QJsonObject&, const QJsonObject&);

const QSet<QString>& fleetingKeys()
{
    static const QSet<QString> keys{"hosted_invoice_url", "invoice_pdf", "pdf", "receipt_url",
                                    "webhooks_delivered_at"};
    return keys;
}

QJsonValue absentAsNull(const QJsonValue& value)
{
    return value.isUndefined() ? QJsonValue() : value;
}

bool valuesAgree(const QJsonValue& a, const QJsonValue& b, ObjectTest objectsAgree)
{
    if (a.isObject() && b.isObject())
        return objectsAgree(a.toObject(), b.toObject());
    if (a.isArray() && b.isArray()) {
        const QJsonArray left = a.toArray();
        const QJsonArray right = b.toArray();
        return std::equal(
            left.begin(), left.end(), right.begin(), right.end(),
            [&](const QJsonValue& x, const QJsonValue& y) { return valuesAgree(x, y, objectsAgree); });
    }
    if (a.isObject() && b.isString())
        return a[u"id"] == b;
    if (a.isString() && b.isObject())
        return a == b[u"id"];
    return absentAsNull(a) == absentAsNull(b);
}

} // namespace

bool describes(const QJsonObject& previous, const QJsonObject& object)
{
    for (auto field = previous.begin(); field != previous.end(); ++field) {
        if (!valuesAgree(field.value(), object.value(field.key()), describes))
            return false;
    }
    return !previous.isEmpty() || object.isEmpty();
}

QJsonObject undone(QJsonObject object, const QJsonObject& previous)
{
    for (auto field = previous.begin(); field != previous.end(); ++field) {
        const QJsonValue now = object.value(field.key());
        const QJsonObject nested = field.value().toObject();
        object[field.key()] =
            now.isObject() && !nested.isEmpty() ? undone(now.toObject(), nested) : QJsonValue(field.value());
    }
    return object;
}

QJsonObject withoutVolatileUrls(QJsonObject object)
{
    for (const QString& key : fleetingKeys())
        object.remove(key);
    return object;
}

bool sameContent(const QJsonObject& a, const QJsonObject& b)
{
    for (auto field = a.begin(); field != a.end(); ++field) {
        const QString key = field.key();
        const QJsonValue other = b.value(key);
        if (other.isUndefined() || fleetingKeys().contains(key))
            continue;
        // Metadata keys are the user's own, so there a missing one is a difference.
        const bool agree = key == u"metadata" ? valuesAgree(field.value(), other,
                                                            [](const QJsonObject& x, const QJsonObject& y) {
                                                                return (x.isEmpty() || describes(x, y))
                                                                       && (y.isEmpty() || describes(y, x));
                                                            })
                                              : valuesAgree(field.value(), other, sameContent);
        if (!agree)
            return false;
    }
    return true;
}

} // namespace billhook
