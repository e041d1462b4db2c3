#include "tests/support/proxy.h"

#include "tests/support/stripe_json.h"

#include <QTcpSocket>

namespace billhook::test {
namespace {

qsizetype wholeLengthOf(const QByteArray& message)
{
    const qsizetype head = message.indexOf("\r\n\r\n");
    const QString length =
        QString(message.left(head)).toLower().section("content-length: ", 1).section('\r', 0, 0);
    return head < 0 ? std::numeric_limits<qsizetype>::max() : head + 4 + length.toInt();
}

http::Request requestIn(const QByteArray& bytes)
{
    const qsizetype head = bytes.indexOf("\r\n\r\n");
    QStringList lines = QString(bytes.left(head)).split("\r\n");
    const QStringList first = lines.takeFirst().split(' ');
    http::Request request{.method = first[0].toUtf8(),
                          .path = first[1].section('?', 0, 0),
                          .query = first[1].section('?', 1).toUtf8(),
                          .body = bytes.mid(head + 4)};
    for (const QString& line : std::as_const(lines))
        request.headers[line.section(": ", 0, 0).toLower().toUtf8()] = line.section(": ", 1).toUtf8();
    return request;
}

/// It blocks, which is safe because the sandbox is another process.
QByteArray answerFrom(quint16 port, const QByteArray& request)
{
    QTcpSocket socket;
    socket.connectToHost(QHostAddress::LocalHost, port);
    socket.write(request);
    QByteArray answer;
    while (answer.size() < wholeLengthOf(answer) && socket.waitForReadyRead())
        answer += socket.readAll();
    return answer.insert(answer.indexOf('\n') + 1, "Connection: close\r\n");
}

} // namespace

Proxy::Proxy(quint16 target) : m_target(target)
{
    listen(QHostAddress::LocalHost);
    connect(this, &QTcpServer::newConnection, this, [this] {
        QTcpSocket* socket = nextPendingConnection();
        connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
        connect(socket, &QTcpSocket::readyRead, this, [this, socket] {
            if (const QByteArray bytes = socket->peek(1 << 20); bytes.size() >= wholeLengthOf(bytes))
                answer(socket, socket->readAll());
        });
    });
}

void Proxy::answer(QTcpSocket* socket, const QByteArray& bytes)
{
    const http::Request request = requestIn(bytes);
    requests << request;
    const auto forward = [&] {
        // Of one length each, so that the Content-Length holds.
        return actsLive ? answerFrom(m_target, QByteArray(bytes).replace("sk_live_", "sk_test_"))
                              .replace(R"("livemode":false)", R"("livemode":true )")
                        : answerFrom(m_target, bytes);
    };
    if (const std::optional<QByteArray> reply = meddle ? meddle(request, forward) : forward()) {
        socket->write(*reply);
        socket->disconnectFromHost();
    }
}

QByteArray httpAnswer(int status, const QByteArray& body, const QByteArray& headers)
{
    return "HTTP/1.1 " + QByteArray::number(status) + " Made up\r\nConnection: close\r\n" + headers
           + "Content-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" + body;
}

QByteArray stripeError(int status, const QJsonObject& error, const QByteArray& headers)
{
    const QJsonObject typed =
        merged({{"type", status >= 500 ? "api_error" : "invalid_request_error"}}, error);
    return httpAnswer(status, encoded({{"error", typed}}), headers);
}

} // namespace billhook::test
