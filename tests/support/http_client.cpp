#include "tests/support/http_client.h"

#include <QHostAddress>
#include <QJsonDocument>
#include <QMessageAuthenticationCode>
#include <QRegularExpression>
#include <QTest>

namespace billhook::test {
namespace {

constexpr int timeout = 30'000;

} // namespace

QByteArray signatureOf(const QByteArray& body, qint64 signedAt, const QByteArray& secret)
{
    const QByteArray time = QByteArray::number(signedAt);
    return "t=" + time + ",v1="
           + QMessageAuthenticationCode::hash(time + '.' + body, secret, QCryptographicHash::Sha256).toHex();
}

QByteArray appHeaders(const QByteArray& appId, const QByteArray& secret, const QByteArray& target,
                      qint64 signedAt)
{
    const QByteArray at = QByteArray::number(signedAt);
    const QByteArray digest =
        QMessageAuthenticationCode::hash(at + "\nGET\n" + target + '\n', secret, QCryptographicHash::Sha256);
    return "X-App-Id: " + appId + "\r\nX-App-Timestamp: " + at
           + "\r\nX-App-Signature: sha256=" + digest.toHex() + "\r\n";
}

QByteArray webhookRequest(const QByteArray& body, const QByteArray& signature, const QByteArray& path)
{
    const QByteArray signing = signature.isEmpty() ? QByteArray() : "Stripe-Signature: " + signature + "\r\n";
    return "POST " + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\n" + signing
           + "Content-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" + body;
}

QJsonObject HttpAnswer::json() const
{
    return QJsonDocument::fromJson(body).object();
}

HttpClient::HttpClient(quint16 port)
{
    m_socket.connectToHost(QHostAddress::LocalHost, port);
    m_socket.waitForConnected(timeout);
}

void HttpClient::send(const QByteArray& bytes)
{
    m_socket.write(bytes);
    m_socket.flush();
}

HttpAnswer HttpClient::answer()
{
    static const QRegularExpression lengthField("Content-Length: (\\d+)");
    HttpAnswer answer;
    const auto isWhole = [&] {
        m_received += m_socket.isOpen() ? m_socket.readAll() : QByteArray();
        const qsizetype headSize = m_received.indexOf("\r\n\r\n") + 4;
        const qsizetype bodySize = lengthField.match(m_received.left(headSize)).captured(1).toInt();
        if (answer.status == 0 && headSize > 4 && m_received.size() >= headSize + bodySize) {
            answer = {m_received.mid(9, 3).toInt(), m_received.left(headSize),
                      m_received.mid(headSize, bodySize)};
            m_received.remove(0, headSize + bodySize);
        }
        return answer.status != 0 || m_socket.state() == QAbstractSocket::UnconnectedState;
    };
    return QTest::qWaitFor(isWhole, timeout) ? answer : HttpAnswer();
}

HttpAnswer HttpClient::ask(const QByteArray& request)
{
    send(request);
    return answer();
}

bool HttpClient::waitUntilClosed()
{
    return QTest::qWaitFor([this] { return m_socket.state() == QAbstractSocket::UnconnectedState; }, timeout);
}

HttpAnswer postEvent(quint16 port, const QJsonObject& event, qint64 now, const QByteArray& secret)
{
    const QByteArray body = QJsonDocument(event).toJson();
    return HttpClient(port).ask(webhookRequest(body, signatureOf(body, now, secret)));
}

} // namespace billhook::test
