#pragma once

#include "http/message.h"

#include <QJsonObject>
#include <QTcpServer>

namespace billhook::test {

/// Stands between a client and the sandbox, and injects the faults that a test asks for.
class Proxy : public QTcpServer {
public:
    /// Takes the request and a function that forwards it to the sandbox. Returns the bytes to send back
    /// before hanging up, or nullopt to leave the connection open and silent.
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
/// `error` gets a type if it has none, since each of Stripe's has one.
QByteArray stripeError(int status, const QJsonObject& error = {{"message", "Trouble."}},
                       const QByteArray& headers = {});

} // namespace billhook::test
