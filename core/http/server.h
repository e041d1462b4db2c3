#pragma once

#include "http/message.h"

#include <QHostAddress>
#include <QObject>
#include <QSslConfiguration>

class QHttpServer;

namespace billhook::http {

class ConnectionLimiter;

/// From PEM files: a certificate with its chain, and its key. Throws an Error that names the file at fault.
QSslConfiguration tlsFrom(const QString& certificatePath, const QString& keyPath);

/// QHttpServer with limits, a deadline, and replies that may come after the client has left.
/// Its API changes between Qt versions, so nothing outside this folder uses it.
class Server : public QObject {
public:
    /// `refusalPage` builds the response for a request that reaches no route.
    explicit Server(const RefusalPage& refusalPage, const Limits& limits = {});

    /// `handler` gets every request, and does its own routing.
    void handle(const Handler& handler);
    /// Returns the port, which the system picks for 0. Throws an Error that says why it cannot listen.
    quint16 listen(const QHostAddress& host, quint16 port, const std::optional<QSslConfiguration>& tls = {});
    /// Open connections are not closed.
    void stopListening();

private:
    // QObject children, so that they move with the server to another thread.
    QHttpServer* m_router;
    ConnectionLimiter* m_limiter;
};

} // namespace billhook::http
