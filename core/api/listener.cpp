#include "api/listener.h"

#include "stripe/signature.h"

namespace billhook::api {

Listener::Listener(Engine& engine, const Log& log)
    : m_engine(engine),
      m_server(new http::Server([log, clock = engine.realClock()](const http::Refusal& refusal) {
          return Exchange(log, clock()).failure(refusal.status, refusal.reason);
      })),
      m_webhooks(new WebhookRoute(engine, log))
{
    m_webhooks->setParent(m_server);
    m_webhooks->addTo(*m_server);
    m_server->moveToThread(&m_thread);
    connect(m_webhooks, &WebhookRoute::refused, this, &Listener::refused);
    connect(&m_thread, &QThread::finished, m_server, &QObject::deleteLater);
    m_thread.start();
}

Listener::~Listener()
{
    stopListening();
    QMetaObject::invokeMethod(
        m_server, [this] { m_webhooks->close(); }, Qt::BlockingQueuedConnection);
    // The writer answers in order, so after this every reply is queued on the listener's thread.
    m_engine.writer()
        .run([](store::Database&) { return true; })
        .onFailed([] { return false; })
        .waitForFinished();
    QMetaObject::invokeMethod(m_server, [this] { m_thread.quit(); });
    m_thread.wait();
}

QFuture<quint16> Listener::listen(const QHostAddress& host, quint16 port)
{
    const auto promise = std::make_shared<QPromise<quint16>>();
    promise->start();
    QMetaObject::invokeMethod(m_server, [this, promise, host, port] {
        try {
            promise->addResult(m_server->listen(host, port));
        } catch (const Error&) {
            promise->setException(std::current_exception());
        }
        promise->finish();
    });
    return promise->future();
}

void Listener::stopListening()
{
    QMetaObject::invokeMethod(m_server, [this] { m_server->stopListening(); });
}

void Listener::setSigningSecrets(const QString& secrets)
{
    QMetaObject::invokeMethod(m_server,
                              [this, secrets] { m_webhooks->setSecrets(stripe::splitSecrets(secrets)); });
}

} // namespace billhook::api
