#pragma once

#include <QJsonArray>
#include <QJsonObject>

namespace billhook::sandbox {

constexpr qint64 hour = 3600;
constexpr qint64 day = 24 * hour;

/// One of the sandbox's objects, holding only the fields that differ from its shape in
/// resources/sandbox/shapes.json. Fields that begin with `_` are never shown.
class Resource {
public:
    Resource() = default;
    Resource(QJsonObject json) : m_json(std::move(json)) {}
    Resource(std::initializer_list<std::pair<QString, QJsonValue>> fields) : m_json(fields) {}

    const QJsonObject& json() const { return m_json; }
    QJsonValue operator[](const char* key) const
    {
        const QJsonValue value = m_json.value(QLatin1StringView(key));
        return value.isUndefined() ? QJsonValue() : value;
    }

    bool has(const char* key) const { return !(*this)[key].isNull(); }
    QString text(const char* key) const { return (*this)[key].toString(); }
    qint64 number(const char* key) const { return (*this)[key].toInteger(); }
    bool flag(const char* key) const { return (*this)[key].toBool(); }
    Resource child(const char* key) const { return (*this)[key].toObject(); }
    QList<Resource> children(const char* key) const
    {
        QList<Resource> list;
        for (const QJsonValue element : (*this)[key].toArray())
            list << element.toObject();
        return list;
    }

    QStringList texts(const char* key) const { return (*this)[key].toVariant().toStringList(); }

    QString id() const { return text("id"); }
    QString kind() const { return text("object"); }
    /// `_customer` is on what belongs to a customer and has no such field at Stripe, such as a dispute.
    QString customerId() const { return text(has("customer") ? "customer" : "_customer"); }
    /// Whether its status is one of these.
    bool is(std::initializer_list<const char*> statuses) const
    {
        return std::ranges::any_of(statuses,
                                   [this](const char* status) { return (*this)["status"] == status; });
    }

    /// A null resets the field to the default in its shape.
    Resource& set(const QJsonObject& fields)
    {
        for (auto field = fields.begin(); field != fields.end(); ++field)
            field->isNull() ? m_json.remove(field.key()) : void(m_json.insert(field.key(), *field));
        return *this;
    }
    Resource& set(const char* key, const QJsonValue& value) { return set({{key, value}}); }
    Resource& setIn(const char* key, const char* inner, const QJsonValue& value)
    {
        return set(key, child(key).set(inner, value).json());
    }

    Resource& add(const char* key, qint64 amount) { return set(key, number(key) + amount); }
    Resource& append(const char* key, const QJsonValue& value)
    {
        return set(key, (*this)[key].toArray() << value);
    }
    Resource& unset(std::initializer_list<const char*> keys)
    {
        for (const char* key : keys)
            m_json.remove(QLatin1StringView(key));
        return *this;
    }
    /// Takes these fields as they are in `from`, set or not.
    Resource& copy(const Resource& from, std::initializer_list<const char*> keys)
    {
        for (const char* key : keys)
            set(key, from[key]);
        return *this;
    }

    bool operator==(const Resource&) const = default;

private:
    QJsonObject m_json;
};

using Resources = QList<Resource>;

inline QJsonArray arrayOf(const Resources& resources)
{
    QJsonArray array;
    for (const Resource& resource : resources)
        array << resource.json();
    return array;
}

inline QJsonValue textOrNull(const QString& text)
{
    return text.isEmpty() ? QJsonValue() : text;
}

inline qint64 sumOf(const Resources& resources, const char* key)
{
    qint64 sum = 0;
    for (const Resource& resource : resources)
        sum += resource.number(key);
    return sum;
}

/// The first whose field has this value. Empty if there is none.
inline Resource firstWith(const Resources& resources, const char* key, const QJsonValue& value)
{
    const auto found = std::ranges::find(resources, value, [key](const Resource& each) { return each[key]; });
    return found == resources.end() ? Resource() : *found;
}

} // namespace billhook::sandbox
