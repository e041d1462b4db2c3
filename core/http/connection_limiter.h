#pragma once

#include "http/message.h"

#include <QSslConfiguration>
#include <QTcpServer>

#include <optional>

class QTimer;

namespace billhook::http {

class GuardedSocket;

/// Puts a guard on each connection, and keeps the limits that they share. When places or memory run
/// short, the client that has kept the server waiting longest gives way, since a good one is quick.
class ConnectionLimiter : public QTcpServer {
public:
    ConnectionLimiter(RefusalPage refusalPage, const Limits& limits);

    /// Refuses large unfinished requests until the rest fit.
    void keepWithinBudget();
    /// Throws a Refusal for a large request while those being answered have spent the budget.
    void checkRoomToAnswer(qsizetype weight) const;
    /// Accepts while a place is free or can be freed. Otherwise newcomers wait in the system's backlog.
    void updateAccepting();

    const RefusalPage refusalPage;
    const Limits limits;
    std::optional<QSslConfiguration> tls;

protected:
    void incomingConnection(qintptr descriptor) override;

private:
    using Measure = qsizetype (GuardedSocket::*)() const;

    qsizetype spentOn(Measure measure) const;
    /// Of those whose unfinished request has at least this size. It may be null.
    GuardedSocket* longestWaiting(qsizetype leastBytes) const;
    /// The one whose place a newcomer may have, or null.
    GuardedSocket* slowestClient() const;

    QList<GuardedSocket*> m_sockets;
    QTimer* m_lookAgain;
};

} // namespace billhook::http
