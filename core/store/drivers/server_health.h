#pragma once

#include <QDeadlineTimer>
#include <QString>

#include <functional>
#include <mutex>

namespace billhook::store {

/// A circuit breaker for one database server, shared by all of a program's threads. While the server is
/// silent, one thread at a time waits for it, and the others fail at once, so that no queue builds up.
class ServerHealth {
public:
    /// Tries to connect within the timeout, and returns whether it did.
    using Connect = std::function<bool(std::chrono::seconds timeout)>;

    static ServerHealth& of(const QString& address);

    /// Whether the server answered `connect`, if only to refuse. False at once when it is not worth a try.
    bool answers(const Connect& connect);
    bool isSilent() const;

private:
    mutable std::mutex m_mutex;
    bool m_hasAnswered = false;
    bool m_isSilent = false;
    QDeadlineTimer m_nextTry;
};

} // namespace billhook::store
