#include "tests/support/handler.h"

#include "tests/support/http_client.h"

#include <QJsonDocument>

namespace billhook::test {

Handler::Handler()
{
    comeUp();
}

void Handler::comeUp()
{
    m_server = std::make_unique<http::Server>(
        [](const http::Refusal& refusal) { return http::Response{refusal.status}; });
    m_server->handle([this](const http::Request& request, const http::Reply& answer) {
        requests << request;
        const int status = statusFor(QJsonDocument::fromJson(request.body).object());
        status == 0 ? m_unanswered.append(answer) : answer({status, reply});
    });
    m_port = m_server->listen(QHostAddress::LocalHost, m_port);
}

QStringList Handler::got(const char* key) const
{
    QStringList values;
    for (const http::Request& request : requests)
        values << QJsonDocument::fromJson(request.body)[key].toString();
    return values;
}

bool isSignedWith(const http::Request& request, const QByteArray& secret)
{
    const QByteArray header = request.headers.value("stripe-signature");
    const qint64 signedAt = header.mid(2, header.indexOf(',') - 2).toLongLong();
    return header == signatureOf(request.body, signedAt, secret)
           && std::abs(QDateTime::currentSecsSinceEpoch() - signedAt) < 200;
}

QStringList idsIn(const QList<QJsonObject>& events)
{
    QStringList ids;
    for (const QJsonObject& event : events)
        ids << event["id"].toString();
    return ids;
}

} // namespace billhook::test
