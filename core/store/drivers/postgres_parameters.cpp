#include "store/drivers/postgres_parameters.h"

#include <QDataStream>
#include <QIODevice>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

namespace billhook::store {
namespace {

/// Even a number goes as text, which leaves its type to the place where it is used, as in SQLite.
QByteArray asTextParameter(const QVariant& value)
{
    if (value.typeId() == QMetaType::QByteArray)
        return "\\x" + value.toByteArray().toHex();
    if (value.typeId() == QMetaType::QString)
        return value.toString().toUtf8();
    return QByteArray::number(value.toLongLong());
}

/// A `text[]` in PostgreSQL's binary form, which needs no escaping: a header, then each element after its
/// length.
QByteArray asBinaryArray(const QVariant& list)
{
    constexpr qint32 dimensions = 1;
    constexpr qint32 hasNulls = 0;
    constexpr qint32 textType = 25;
    constexpr qint32 firstIndex = 1;
    const QJsonArray elements = QJsonDocument::fromJson(list.toByteArray()).array();
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream << dimensions << hasNulls << textType << static_cast<qint32>(elements.size()) << firstIndex;
    for (const QJsonValue element : elements) {
        const QByteArray text = element.toString().toUtf8();
        stream << static_cast<qint32>(text.size());
        stream.writeRawData(text.constData(), static_cast<int>(text.size()));
    }
    return bytes;
}

} // namespace

PostgresStatement::PostgresStatement(const QString& sql)
{
    // A question mark in a quoted name is no parameter.
    static const QRegularExpression parameter(R"("[^"]*"(*SKIP)(*FAIL)|\?|\{\{in\}\})");
    qsizetype copied = 0;
    qsizetype count = 0;
    for (const QRegularExpressionMatch& found : parameter.globalMatch(sql)) {
        const bool isList = found.capturedLength() > 1;
        if (isList)
            lists << count;
        const QByteArray name = '$' + QByteArray::number(++count);
        text += sql.mid(copied, found.capturedStart() - copied).toUtf8();
        text += isList ? "= ANY (" + name + "::text[])" : name;
        copied = found.capturedEnd();
    }
    text += sql.mid(copied).toUtf8();
}

PostgresParameters::PostgresParameters(const PostgresStatement& statement, const Values& values)
{
    for (qsizetype i = 0; i < values.size(); ++i) {
        const QVariant& value = values[i].variant();
        const bool isList = statement.lists.contains(i);
        const QByteArray& encoded =
            m_encoded.emplace_back(isList ? asBinaryArray(value) : asTextParameter(value));
        m_pointers.push_back(value.isNull() && !isList ? nullptr : encoded.constData());
        m_lengths.push_back(static_cast<int>(encoded.size()));
        m_formats.push_back(isList ? 1 : 0);
    }
}

} // namespace billhook::store
