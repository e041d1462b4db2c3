#include "base/json_fields.h"

#include "base/error.h"

#include <QJsonArray>

namespace billhook {
namespace {

constexpr qint64 endOfYear9999 = 253'402'300'799;

bool isAbsent(const QJsonValue& value)
{
    return value.isNull() || value.isUndefined();
}

QString expectation(QJsonValue::Type type)
{
    switch (type) {
    case QJsonValue::Bool:
        return Text::tr("must be true or false");
    case QJsonValue::Double:
        return Text::tr("must be a whole number");
    case QJsonValue::String:
        return Text::tr("must be text");
    case QJsonValue::Array:
        return Text::tr("must be a list");
    default:
        return Text::tr("must be an object");
    }
}

} // namespace

Fields::Fields(QJsonObject json, QString path) : m_json(std::move(json)), m_path(std::move(path)) {}

bool Fields::has(const char* key) const
{
    return !isAbsent(value(key));
}

QString Fields::text(const char* key) const
{
    return typed(key, QJsonValue::String).toString();
}

QString Fields::requiredText(const char* key) const
{
    QString found = text(key);
    if (found.isEmpty())
        refuse(key, Text::tr("is missing"));
    return found;
}

QStringList Fields::texts(const char* key) const
{
    QStringList found;
    const QJsonArray array = typed(key, QJsonValue::Array).toArray();
    for (const QJsonValue element : array) {
        if (element.toString().trimmed().isEmpty())
            refuse(QString("%1[%2]").arg(key).arg(found.size()), Text::tr("must be text, and not empty"));
        found << element.toString();
    }
    return found;
}

QString Fields::reference(const char* key) const
{
    const QJsonValue found = value(key);
    if (found.isObject())
        return object(key).text("id");
    return found.isString() || isAbsent(found) ? found.toString() : text(key);
}

std::optional<qint64> Fields::integer(const char* key) const
{
    const QJsonValue found = typed(key, QJsonValue::Double);
    if (isAbsent(found))
        return std::nullopt;
    // toInteger() answers with its argument for a fraction, or for a number past 64 bits.
    if (found.toInteger(0) != found.toInteger(1))
        refuse(key, expectation(QJsonValue::Double));
    return found.toInteger();
}

MaybeInstant Fields::time(const char* key) const
{
    const qint64 seconds = integer(key).value_or(0);
    if (seconds < 0 || seconds > endOfYear9999)
        refuse(key, Text::tr("must be a time in seconds since 1970"));
    return seconds == 0 ? MaybeInstant() : fromUnix(seconds);
}

bool Fields::flag(const char* key, bool fallback) const
{
    return typed(key, QJsonValue::Bool).toBool(fallback);
}

Fields Fields::object(const char* key) const
{
    return Fields(typed(key, QJsonValue::Object).toObject(), placeOf(key));
}

QList<Fields> Fields::objects(const char* key) const
{
    QList<Fields> found;
    const QJsonArray array = typed(key, QJsonValue::Array).toArray();
    for (const QJsonValue element : array) {
        const QString slot = QString(key) + '[' + QString::number(found.size()) + ']';
        if (!element.isObject())
            refuse(slot, expectation(QJsonValue::Object));
        found << Fields(element.toObject(), placeOf(slot));
    }
    return found;
}

void Fields::allowOnly(const QStringList& keys) const
{
    for (const QString& key : m_json.keys()) {
        if (!keys.contains(key))
            refuse(key, Text::tr("is not a setting; here you can use %1").arg(keys.join(", ")));
    }
}

void Fields::refuse(const QString& key, const QString& problem) const
{
    throw Error(placeOf(key) + ' ' + problem);
}

QJsonValue Fields::typed(const char* key, QJsonValue::Type type) const
{
    QJsonValue found = value(key);
    if (found.type() != type && !isAbsent(found))
        refuse(key, expectation(type));
    return found;
}

QString Fields::placeOf(const QString& key) const
{
    return m_path.isEmpty() ? key : m_path + '.' + key;
}

} // namespace billhook
