#include "demo/sandbox_thread.h"

#include "sandbox/serving/server.h"

#include <QScopeGuard>

#include <future>

namespace billhook {

SandboxThread::SandboxThread(std::unique_ptr<sandbox::Server> server, const QList<quint16>& ports)
    : m_server(server.release())
{
    m_server->moveToThread(&m_thread);
    QObject::connect(&m_thread, &QThread::finished, m_server, &QObject::deleteLater);
    m_thread.start();

    std::packaged_task<QUrl()> listen([&] {
        for (const quint16 port : ports.first(ports.size() - 1)) {
            try {
                return m_server->listen(port);
            } catch (const Error&) {
                continue;
            }
        }
        return m_server->listen(ports.last());
    });
    QMetaObject::invokeMethod(
        m_server, [&listen] { listen(); }, Qt::BlockingQueuedConnection);
    auto abandon = qScopeGuard([this] { stop(); });
    m_address = listen.get_future().get();
    abandon.dismiss();
}

SandboxThread::~SandboxThread()
{
    stop();
}

void SandboxThread::stop()
{
    m_thread.quit();
    m_thread.wait();
}

void SandboxThread::sendWebhooksTo(const QUrl& url, const QByteArray& secret)
{
    QMetaObject::invokeMethod(m_server, [this, url, secret] {
        m_server->webhooks().setEndpoint({url, secret});
    });
}

} // namespace billhook
