#pragma once

#include "http/message.h"

#include <QJsonObject>
#include <QTcpServer>

namespace billhook::test {

/// Stands between a client and the sandbox, and makes trouble where a test says so.
class Proxy : public QTcpServer {
public:
    /// Given the request and a way to get the sandbox's answer to it, gives the bytes to send back
    /// before hanging up. With none at all, the connection stays open and silent.
    using Meddler = std::function<std::optional<QByteArray>(const http::Request&,
                                                            const std::function<QByteArray()>& forward)>;

    explicit Proxy(quint16 target);

    Meddler meddle;
    /// Passes the sandbox off as an account in live mode.
    bool actsLive = false;
    QList<http::Request> requests;

private:
    void answer(QTcpSocket* socket, const QByteArray& bytes);

    quint16 m_target;
};

/// A whole HTTP answer. Each of the `headers` ends in CRLF.
QByteArray httpAnswer(int status, const QByteArray& body, const QByteArray& headers = {});
QByteArray stripeError(int status, const QJsonObject& error = {{"message", "Trouble."}},
                       const QByteArray& headers = {});

} // namespace billhook::test
