#pragma once

#include "billing/instant.h"
#include "http/message.h"

#include <QJsonObject>

namespace billhook::api {

/// Takes one line of JSON. It is called on the listener's thread.
using Log = std::function<void(const QByteArray& line)>;

void logToStandardError(const QByteArray& line);

/// One request's reply and its one log line. Nothing secret or personal may be noted in it.
class Exchange {
public:
    Exchange(Log log, Instant at, const QString& path = {});

    /// Adds a field to the log line, unless it is empty.
    void note(const QString& key, const QJsonValue& value);
    /// Each of these writes the log line.
    http::Response success(const QJsonObject& body);
    http::Response failure(int status, const QString& message, const QJsonObject& details = {});

private:
    http::Response finish(int status, const QJsonObject& body);

    Log m_log;
    QString m_requestId;
    QJsonObject m_line;
};

/// Empty unless the request asks for a version of the API that there is not.
QString versionProblem(const http::Request& request);

} // namespace billhook::api
