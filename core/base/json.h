#pragma once

#include "base/error.h"
#include "base/instant.h"

#include <QJsonObject>
#include <QMap>

namespace billhook {

constexpr int maxJsonDepth = 64;
/// The most that one event, object or apps file may hold.
constexpr qsizetype maxJsonBytes = qsizetype(4) << 20;
/// For each `maxJsonBytes` of text. Parsed, a list or an object takes some 150 bytes, however short it is.
constexpr qsizetype maxJsonValues = 250'000;
constexpr qsizetype maxJsonContainers = 80'000;

class JsonError : public Error {
public:
    JsonError(const QString& message, qsizetype line) : Error(message), m_line(line) {}
    /// Counted from 1 within the text that was parsed.
    qsizetype line() const { return m_line; }

private:
    qsizetype m_line;
};

/// Parses UTF-8 that holds one JSON object. Depth and breadth are checked before anything is built.
QJsonObject parseJsonObject(const QByteArray& text);

/// Several times as quick as QByteArray::count.
qsizetype countOf(char mark, const QByteArray& text);

QString compactText(const QJsonObject& json);

/// An object whose values are all text, and back.
QJsonObject textsJson(const QMap<QString, QString>& texts);
QMap<QString, QString> textsIn(const QJsonValue& json);

/// These give `null` for what is unknown.
QJsonValue orNull(const QString& text);
QJsonValue orNull(MaybeInstant at);
QJsonValue orNull(std::optional<qint64> number);

} // namespace billhook
