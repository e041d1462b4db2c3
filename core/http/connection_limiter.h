#pragma once

#include "http/message.h"

#include <QSslConfiguration>
#include <QTcpServer>

#include <optional>

class QTimer;

namespace billhook::http {

class GuardedSocket;

/// Wraps each connection in a GuardedSocket, and enforces the shared limits. When connection slots or memory
/// run short, it drops the client that has kept the server waiting longest, since a good client is quick.
class ConnectionLimiter : public QTcpServer {
public:
    ConnectionLimiter(RefusalPage refusalPage, const Limits& limits);

    /// Refuses large unfinished requests until the rest fit.
    void keepWithinBudget();
    /// Throws a Refusal for a large request while the requests being answered have used up the memory budget.
    void checkRoomToAnswer(qsizetype weight) const;
    /// Accepts while a connection slot is free or can be freed. Otherwise new clients wait in the backlog.
    void updateAccepting();

    const RefusalPage refusalPage;
    const Limits limits;
    std::optional<QSslConfiguration> tls;

protected:
    void incomingConnection(qintptr descriptor) override;

private:
    using Measure = qsizetype (GuardedSocket::*)() const;

    qsizetype spentOn(Measure measure) const;
    /// The longest-waiting socket whose unfinished request has at least `leastBytes`. Null if there is none.
    GuardedSocket* longestWaiting(qsizetype leastBytes) const;
    /// The socket that may be dropped for a new client, or null.
    GuardedSocket* slowestClient() const;

    QList<GuardedSocket*> m_sockets;
    QTimer* m_lookAgain;
};

} // namespace billhook::http
