#pragma once

#include "base/instant.h"

#include <QJsonObject>
#include <QStringList>

namespace billhook {

/// Typed access to a JSON object. An absent or null field reads as empty. A value of the wrong type throws an
/// Error that names its path and never its content, which may be personal.
class Fields {
public:
    explicit Fields(QJsonObject json, QString path = {});

    const QJsonObject& json() const { return m_json; }
    QJsonValue value(const char* key) const { return m_json.value(QLatin1StringView(key)); }
    bool has(const char* key) const;

    QString text(const char* key) const;
    QString requiredText(const char* key) const;
    QStringList texts(const char* key) const;
    /// The id in a field that Stripe sends either as an id or as the whole object.
    QString reference(const char* key) const;
    std::optional<qint64> integer(const char* key) const;
    /// Reads a Unix timestamp in seconds.
    MaybeInstant time(const char* key) const;
    bool flag(const char* key, bool fallback = false) const;
    Fields object(const char* key) const;
    QList<Fields> objects(const char* key) const;

    void allowOnly(const QStringList& keys) const;
    [[noreturn]] void refuse(const QString& key, const QString& problem) const;

private:
    QJsonValue typed(const char* key, QJsonValue::Type type) const;
    QString placeOf(const QString& key) const;

    QJsonObject m_json;
    QString m_path;
};

} // namespace billhook
