#pragma once

#include <QThread>
#include <QUrl>

#include <memory>

namespace billhook {

namespace sandbox {
class Server;
}

constexpr quint16 usualSandboxPort = 12111;

/// A sandbox that is served from a thread of its own, for as long as this exists.
class SandboxThread {
public:
    /// Listens on the first of the ports that is free. Throws an Error if none is.
    SandboxThread(std::unique_ptr<sandbox::Server> server, const QList<quint16>& ports);
    ~SandboxThread();
    Q_DISABLE_COPY_MOVE(SandboxThread)

    const QUrl& address() const { return m_address; }
    /// An empty `url` turns webhooks off.
    void sendWebhooksTo(const QUrl& url, const QByteArray& secret);

private:
    void stop();

    QThread m_thread;
    sandbox::Server* m_server; ///< Deleted as the thread ends.
    QUrl m_address;
};

} // namespace billhook
