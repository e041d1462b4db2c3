#include "api/exchange.h"

#include "base/log.h"

#include <QJsonDocument>
#include <QRandomGenerator>

namespace billhook::api {
namespace {

QString errorCodeOf(int status)
{
    static const QHash<int, QString> codes{{401, "UNAUTHENTICATED"}, {403, "UNAUTHORIZED"},
                                           {404, "NOT_FOUND"},       {409, "CONFLICT"},
                                           {429, "RATE_LIMITED"},    {502, "STRIPE_ERROR"}};
    return codes.value(status, status < 500 ? "INVALID_ARGUMENT" : "INTERNAL");
}

} // namespace

void logToStandardError(const QByteArray& line)
{
    const QByteArray whole = line + '\n';
    std::fwrite(whole.data(), 1, whole.size(), stderr);
}

Exchange::Exchange(ServerContext& server, const http::Request& request)
    : m_context(server),
      m_requestId("req_"
                  + QString::number(QRandomGenerator::global()->generate64(), 16).rightJustified(16, '0')),
      m_line{{"time", toIso(server.engine.realClock()())}, {"request_id", m_requestId}}
{
    note("method", QString(request.method));
    note("path", request.path);
}

void Exchange::note(const QString& key, const QJsonValue& value)
{
    // Redacting is too slow for the ids that each webhook notes, which only an email can hide in.
    const QString text = value.toString();
    const bool isFreeText = key == u"cause" || key == u"error" || text.contains('@');
    if (!value.isString())
        m_line[key] = value;
    else if (!text.isEmpty())
        m_line[key] = isFreeText ? redacted(text) : text.left(1000);
}

void Exchange::noteApp(const QString& appId)
{
    m_appId = appId;
    note("app_id", appId);
}

Answer Exchange::failure(int status, const QString& message, const QJsonObject& details, const QString& code)
{
    note("error", message);
    const QJsonObject error{{"code", code.isEmpty() ? errorCodeOf(status) : code},
                            {"message", message},
                            {"details", details},
                            {"request_id", m_requestId}};
    return {{{"error", error}}, status};
}

http::Response Exchange::finish(const Answer& answer)
{
    note("status", answer.status);
    m_context.log(QJsonDocument(m_line).toJson(QJsonDocument::Compact));
    Metrics::Labels labels{{"status", QString("%1xx").arg(answer.status / 100)}};
    if (!m_appId.isEmpty())
        labels["app"] = m_appId;
    m_context.engine.metrics().count("http_responses", labels);

    http::Response response{
        answer.status, answer.raw ? *answer.raw : QJsonDocument(answer.json).toJson(QJsonDocument::Compact),
        answer.headers};
    const auto unlessSet = [&](const QByteArray& name, const QByteArray& value) {
        if (std::ranges::none_of(answer.headers, [&](const auto& header) { return header.first == name; }))
            response.headers.emplace_back(name, value);
    };
    unlessSet("Content-Type", "application/json");
    unlessSet("Cache-Control", "no-store");
    unlessSet("X-API-Version", apiVersion);
    unlessSet("X-Request-Id", m_requestId.toLatin1());
    unlessSet("X-Content-Type-Options", "nosniff");
    if (m_context.isSecure)
        unlessSet("Strict-Transport-Security", "max-age=31536000");
    return response;
}

QString versionProblem(const http::Request& request)
{
    const bool served = request.headers.value("x-api-version", apiVersion) == apiVersion;
    return served ? QString() : Text::tr("The only version of this API is %1.").arg(apiVersion);
}

} // namespace billhook::api
