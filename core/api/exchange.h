#pragma once

#include "api/server_context.h"
#include "http/message.h"

namespace billhook::api {

constexpr auto apiVersion = "2025-10-01";

/// What a route answers.
struct Answer {
    Answer(QJsonObject json = {}, int status = 200) : json(std::move(json)), status(status) {}

    QJsonObject json;
    int status;
    std::optional<QByteArray> raw; ///< Sent instead of the JSON.
    QList<std::pair<QByteArray, QByteArray>> headers;
};

/// One request's reply and its one log line. Nothing secret may be noted in it.
class Exchange {
public:
    explicit Exchange(ServerContext& server, const http::Request& request = {});

    /// Adds a field to the log line, unless it is empty. Emails are taken out.
    void note(const QString& key, const QJsonValue& value);
    /// Adds the app to the log line. Call it only for an app that the workspace has.
    void noteApp(const QString& appId);

    /// The code follows from the status unless it is given.
    Answer failure(int status, const QString& message, const QJsonObject& details = {},
                   const QString& code = {});
    /// Writes the log line.
    http::Response finish(const Answer& answer);

private:
    ServerContext& m_context;
    QString m_requestId;
    QString m_appId;
    QJsonObject m_line;
};

/// Returns an error message if the request asks for an unknown API version, else empty.
QString versionProblem(const http::Request& request);

} // namespace billhook::api
