#pragma once

#include "base/error.h"
#include "base/instant.h"

#include <QJsonObject>
#include <QMap>

namespace billhook {

constexpr int maxJsonDepth = 64;
/// The most that one event, object or apps file may hold.
constexpr qsizetype maxJsonBytes = qsizetype(4) << 20;
/// Limits per `maxJsonBytes` of text. A parsed array or object takes about 150 bytes, however short it is.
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

/// Converts a string map to a JSON object. textsIn() converts it back.
QJsonObject textsJson(const QMap<QString, QString>& texts);
QMap<QString, QString> textsIn(const QJsonValue& json);

/// Each overload returns JSON `null` for an empty argument.
QJsonValue orNull(const QString& text);
QJsonValue orNull(MaybeInstant at);
QJsonValue orNull(std::optional<qint64> number);

} // namespace billhook
