#include "store/values.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QSqlQuery>

namespace billhook::store {

Value::Value(const QStringList& list)
{
    if (!list.isEmpty())
        m_value =
            QString::fromUtf8(QJsonDocument(QJsonArray::fromStringList(list)).toJson(QJsonDocument::Compact));
}

QStringList Row::list()
{
    return QJsonDocument::fromJson(text().toUtf8()).toVariant().toStringList();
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

QVariant Row::next()
{
    return m_query.value(m_column++);
}

} // namespace billhook::store
