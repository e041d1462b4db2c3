#include "http/connection_limiter.h"

#include "base/error.h"
#include "http/guarded_socket.h"

namespace billhook::http {
namespace {

Refusal budgetSpent()
{
    return {503, Text::tr("The server has too many large requests at once. Try again.")};
}

} // namespace

ConnectionLimiter::ConnectionLimiter(RefusalPage refusalPage, const Limits& limits)
    : refusalPage(std::move(refusalPage)), limits(limits), m_lookAgain(new QTimer(this))
{
    setListenBacklogSize(static_cast<int>(limits.connections));
    m_lookAgain->setSingleShot(true);
    m_lookAgain->setInterval(std::chrono::milliseconds(50));
    connect(m_lookAgain, &QTimer::timeout, this, &ConnectionLimiter::updateAccepting);
}

void ConnectionLimiter::keepWithinBudget()
{
    while (spentOn(&GuardedSocket::arriving) > limits.budgetBytes)
        longestWaiting(limits.smallBytes + 1)->refuse(budgetSpent());
}

/// The request's own weight is left out of the sum, so that any request within the limits can run alone.
void ConnectionLimiter::checkRoomToAnswer(qsizetype weight) const
{
    if (weight > limits.smallBytes && spentOn(&GuardedSocket::answering) > limits.budgetBytes)
        throw budgetSpent();
}

void ConnectionLimiter::incomingConnection(qintptr descriptor)
{
    while (m_sockets.size() >= limits.connections && slowestClient()) {
        // Deleted at once, because a burst of clients is accepted in one go and would use up the descriptors.
        const std::unique_ptr<GuardedSocket> evicted(slowestClient());
        evicted->stopWaiting();
    }
    auto* socket = new GuardedSocket(descriptor, *this);
    m_sockets << socket;
    connect(socket, &QObject::destroyed, this, [this, socket] {
        m_sockets.removeOne(socket);
        updateAccepting();
    });
    addPendingConnection(socket);
    updateAccepting();
}

qsizetype ConnectionLimiter::spentOn(Measure measure) const
{
    qsizetype spent = 0;
    for (const GuardedSocket* socket : m_sockets)
        spent += std::max<qsizetype>((socket->*measure)() - limits.smallBytes, 0);
    return spent;
}

GuardedSocket* ConnectionLimiter::longestWaiting(qsizetype leastBytes) const
{
    GuardedSocket* found = nullptr;
    for (GuardedSocket* socket : m_sockets) {
        if (socket->arriving() >= leastBytes && (!found || socket->waitingSince() < found->waitingSince()))
            found = socket;
    }
    return found;
}

GuardedSocket* ConnectionLimiter::slowestClient() const
{
    GuardedSocket* socket = longestWaiting(0);
    return socket && socket->waitingSince() <= std::chrono::steady_clock::now() - limits.grace ? socket
                                                                                               : nullptr;
}

void ConnectionLimiter::updateAccepting()
{
    const bool opens = m_sockets.size() < limits.connections || slowestClient();
    // pauseAccepting() would be undone as soon as QHttpServer took a connection.
    setMaxPendingConnections(opens ? static_cast<int>(limits.connections) : 0);
    if (opens && isListening())
        resumeAccepting();
    if (!opens)
        m_lookAgain->start();
}

} // namespace billhook::http
