#pragma once

#include "base/instant.h"
#include "http/message.h"

#include <QJsonObject>

namespace billhook::api {

/// What a caller sent, in the query and in a body of JSON or a form. A value of the wrong type throws
/// InvalidInput, which names its key. Keys that no route reads are ignored, as hand-made handlers ignore
/// them.
class Params {
public:
    Params() = default;
    explicit Params(const http::Request& request);

    /// Whether a browser posted an HTML form.
    bool isForm() const { return m_isForm; }
    bool has(const char* key) const { return !value(key).isNull() && value(key) != ""; }

    /// Trimmed, and empty if it is absent.
    QString text(const char* key, qsizetype longest = 255) const;
    /// The text of the first of `keys` that is present. Throws InvalidInput if none is.
    QString requiredText(std::initializer_list<const char*> keys) const;
    /// Never trimmed, and empty if it is absent.
    QString userId() const;
    QString email(const char* key) const;
    /// Without a `fallback`, the parameter is required.
    qint64 number(const char* key, qint64 least, qint64 most, std::optional<qint64> fallback) const;
    /// Seconds since 1970, or ISO 8601.
    MaybeInstant time(const char* key) const;
    QList<Params> list(const char* key, qsizetype longest) const;

private:
    QJsonValue value(const char* key) const;
    [[noreturn]] void refuse(const char* key, const QString& problem) const;

    QJsonObject m_json;
    QString m_place;
    bool m_isForm = false;
};

} // namespace billhook::api
