#pragma once

#include <QDateTime>
#include <QJsonObject>
#include <QTcpSocket>

namespace billhook::test {

constexpr auto testSecret = "whsec_test";

/// Made with Qt's own HMAC, so that it does not depend on the code that checks it.
QByteArray signatureOf(const QByteArray& body, qint64 signedAt, const QByteArray& secret = testSecret);
/// The headers with which an app's server signs a GET.
QByteArray appHeaders(const QByteArray& appId, const QByteArray& secret, const QByteArray& target,
                      qint64 signedAt = QDateTime::currentSecsSinceEpoch());
/// A whole POST. An empty signature leaves the header out.
QByteArray webhookRequest(const QByteArray& body, const QByteArray& signature,
                          const QByteArray& path = "/stripe/webhook");

struct HttpAnswer {
    int status = 0; ///< 0 if no response came.
    QByteArray head{};
    QByteArray body{};

    QJsonObject json() const;
};

/// Raw HTTP to a port on loopback. It runs the event loop while it waits.
class HttpClient {
public:
    explicit HttpClient(quint16 port);

    void send(const QByteArray& bytes);
    HttpAnswer answer();
    HttpAnswer ask(const QByteArray& request);
    bool waitUntilClosed();
    QTcpSocket& socket() { return m_socket; }

private:
    QTcpSocket m_socket;
    QByteArray m_received;
};

/// Signs the event as of `now`, and posts it on a connection of its own.
HttpAnswer postEvent(quint16 port, const QJsonObject& event, qint64 now,
                     const QByteArray& secret = testSecret);

} // namespace billhook::test
