#include "api/exchange.h"

#include "billing/error.h"

#include <QJsonDocument>
#include <QRandomGenerator>

namespace billhook::api {
namespace {

constexpr auto apiVersion = "2025-10-01";

QString errorCodeOf(int status)
{
    if (status == 404)
        return "NOT_FOUND";
    return status < 500 ? "INVALID_ARGUMENT" : "INTERNAL";
}

} // namespace

void logToStandardError(const QByteArray& line)
{
    const QByteArray whole = line + '\n';
    std::fwrite(whole.data(), 1, whole.size(), stderr);
}

Exchange::Exchange(Log log, Instant at, const QString& path)
    : m_log(std::move(log)),
      m_requestId("req_"
                  + QString::number(QRandomGenerator::global()->generate64(), 16).rightJustified(16, '0')),
      m_line{{"time", toIso(at)}, {"request_id", m_requestId}}
{
    note("path", path);
}

void Exchange::note(const QString& key, const QJsonValue& value)
{
    if (value != QString())
        m_line[key] = value;
}

http::Response Exchange::success(const QJsonObject& body)
{
    return finish(200, body);
}

http::Response Exchange::failure(int status, const QString& message, const QJsonObject& details)
{
    note("error", message);
    const QJsonObject error{{"code", errorCodeOf(status)},
                            {"message", message},
                            {"details", details},
                            {"request_id", m_requestId}};
    return finish(status, {{"error", error}});
}

http::Response Exchange::finish(int status, const QJsonObject& body)
{
    note("status", status);
    m_log(QJsonDocument(m_line).toJson(QJsonDocument::Compact));
    return {status,
            QJsonDocument(body).toJson(QJsonDocument::Compact),
            {{"Content-Type", "application/json"},
             {"X-API-Version", apiVersion},
             {"X-Request-Id", m_requestId.toLatin1()}}};
}

QString versionProblem(const http::Request& request)
{
    const bool served = request.headers.value("x-api-version", apiVersion) == apiVersion;
    return served ? QString() : Text::tr("The only version of this API is %1.").arg(apiVersion);
}

} // namespace billhook::api
