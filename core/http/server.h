#pragma once

#include "http/message.h"

#include <QHostAddress>
#include <QObject>

class QHttpServer;

namespace billhook::http {

/// QHttpServer with limits, a deadline, and replies that may come after the client has left.
/// Its API changes between Qt versions, so nothing outside this folder uses it.
class Server : public QObject {
public:
    /// `refusalPage` words the answer to whatever reaches no route.
    explicit Server(const RefusalPage& refusalPage, const Limits& limits = {});

    void post(const QString& path, const Handler& handler);
    /// Takes whatever no other route does.
    void handleTheRest(const Handler& handler);
    /// Returns the port, which the system picks for 0. Throws an Error that says why it cannot listen.
    quint16 listen(const QHostAddress& host, quint16 port);
    /// Connections that are open carry on.
    void stopListening();

private:
    class Door;

    // Children, so that they follow the server to another thread.
    QHttpServer* m_router;
    Door* m_door;
};

} // namespace billhook::http
