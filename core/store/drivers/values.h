#pragma once

#include "base/instant.h"
#include "base/names.h"

#include <QVariant>
#include <functional>

namespace billhook::store {

/// A parameter of a statement. Whatever is empty or unknown is stored as NULL.
class Value {
public:
    Value(const QString& text);
    Value(const QByteArray& bytes) : m_value(bytes.isEmpty() ? QVariant() : bytes) {}
    /// For `{{in}}`, and for columns that hold a list.
    Value(const QStringList& list);
    Value(std::integral auto number) : m_value(static_cast<qint64>(number)) {}
    Value(Instant at) : Value(toUnix(at)) {}

    template <class Enum>
    Value(Enum value) requires std::is_enum_v<Enum> : Value(nameOf(value))
    {
    }

    template <class T>
    Value(const std::optional<T>& known) : m_value(known ? Value(*known).variant() : QVariant())
    {
    }

    const QVariant& variant() const { return m_value; }

private:
    friend class Row;
    Value() = default;

    QVariant m_value;
};

using Values = QList<Value>;

/// One row of a result. Each call takes the next column, so read them in order: within braces, or
/// in statements of their own.
class Row {
public:
    /// Returns the value in a column of the current row.
    using Cells = std::function<QVariant(int column)>;

    /// `cells` must outlive the row.
    explicit Row(const Cells& cells) : m_cells(cells) {}

    QString text() { return next().toString(); }
    QByteArray bytes() { return next().toByteArray(); }
    qint64 integer() { return next().toLongLong(); }
    bool flag() { return integer() != 0; }
    QStringList list();
    std::optional<qint64> number();
    MaybeInstant time();
    /// For copying rows: empty text stays text instead of becoming NULL.
    Value asItIs();

    template <class Enum>
    std::optional<Enum> name()
    {
        return named<Enum>(text());
    }

private:
    QVariant next();

    const Cells& m_cells;
    int m_column = 0;
};

} // namespace billhook::store
