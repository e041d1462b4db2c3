#include "store/drivers/values.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace billhook::store {
namespace {

/// PostgreSQL's text cannot hold U+0000, and SQLite's functions stop at it.
QString storable(QString text)
{
    return text.replace(QChar::Null, QChar::ReplacementCharacter);
}

} // namespace

Value::Value(const QString& text) : m_value(text.isEmpty() ? QVariant() : storable(text)) {}

Value::Value(const QStringList& list)
{
    QJsonArray array;
    for (const QString& text : list)
        array << storable(text);
    if (!list.isEmpty())
        m_value = QString::fromUtf8(QJsonDocument(array).toJson(QJsonDocument::Compact));
}

QStringList Row::list()
{
    QStringList list;
    for (const QJsonValue element : QJsonDocument::fromJson(text().toUtf8()).array())
        list << element.toString();
    return list;
}

std::optional<qint64> Row::number()
{
    const QVariant value = next();
    return value.isNull() ? std::nullopt : std::optional(value.toLongLong());
}

MaybeInstant Row::time()
{
    const auto seconds = number();
    return seconds ? MaybeInstant(fromUnix(*seconds)) : std::nullopt;
}

Value Row::asItIs()
{
    const QVariant stored = next();
    Value value;
    // Only a workspace from before U+0000 was replaced can hold one.
    value.m_value =
        stored.typeId() == QMetaType::QString && !stored.isNull() ? storable(stored.toString()) : stored;
    return value;
}

QVariant Row::next()
{
    return m_cells(m_column++);
}

} // namespace billhook::store
