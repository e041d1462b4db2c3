#include "api/listener.h"

#include "api/router.h"
#include "stripe/signature.h"

#include <QJsonDocument>

namespace billhook::api {

Listener::Listener(Engine& engine, const Log& log, const QList<qint64>& temporaryEndpoints)
    : m_context{engine, log, temporaryEndpoints},
      m_usage(engine),
      m_forwarder(engine, temporaryEndpoints),
      m_server(new http::Server([this](const http::Refusal& refusal) {
          Exchange exchange(m_context);
          return exchange.finish(exchange.failure(refusal.status, refusal.reason));
      })),
      m_webhooks(new WebhookRoute(m_context)),
      m_router(new Router(m_context, *m_webhooks))
{
    m_webhooks->setParent(m_server);
    m_router->setParent(m_server);
    m_server->handle(std::bind_front(&Router::take, m_router));
    m_server->moveToThread(&m_thread);
    connect(m_webhooks, &WebhookRoute::refused, this, &Listener::refused);
    connect(&m_thread, &QThread::finished, m_server, &QObject::deleteLater);
    connect(&m_thread, &QThread::started, m_server, [] { audience() = Audience::Program; });
    m_thread.start();

    auto* watch = new QTimer(this);
    connect(watch, &QTimer::timeout, this, &Listener::watchFailures);
    watch->start(std::chrono::milliseconds(500));
}

Listener::~Listener()
{
    stopListening();
    QMetaObject::invokeMethod(
        m_server, [this] { m_context.isClosing = true; }, Qt::BlockingQueuedConnection);
    m_router->drain();
    // The writer answers in order, so after this every reply is queued on the listener's thread.
    m_context.engine.writer()
        .run([](store::Database&) { return true; })
        .onFailed([] { return false; })
        .waitForFinished();
    QMetaObject::invokeMethod(m_server, [this] {
        m_webhooks->flushLog();
        m_thread.quit();
    });
    m_thread.wait();
}

QFuture<quint16> Listener::listen(const Address& address)
{
    const auto promise = std::make_shared<QPromise<quint16>>();
    promise->start();
    m_forwarder.setListening(true);
    m_context.isSecure = address.tls || address.isBehindProxy;
    QMetaObject::invokeMethod(m_server, [this, promise, address] {
        // Why it cannot listen is for whoever asked it to.
        const QScopedValueRollback addressed(audience(), Audience::Person);
        try {
            promise->addResult(m_server->listen(address.host, address.port, address.tls));
        } catch (const Error&) {
            promise->setException(std::current_exception());
        }
        promise->finish();
    });
    return promise->future();
}

void Listener::stopListening()
{
    m_forwarder.setListening(false);
    QMetaObject::invokeMethod(m_server, [this] { m_server->stopListening(); });
}

void Listener::setSigningSecrets(const QString& secrets)
{
    QMetaObject::invokeMethod(m_server,
                              [this, secrets] { m_webhooks->setSecrets(stripe::splitSecrets(secrets)); });
}

void Listener::watchFailures()
{
    QMap<Metrics::Source, QString> alerts;
    for (const Metrics::Source source : {Metrics::Source::Webhooks, Metrics::Source::StripeCalls}) {
        const QString alert = m_context.engine.metrics().alertFor(source);
        if (!alert.isEmpty())
            alerts[source] = alert;
        if (alerts.contains(source) == m_alerts.contains(source))
            continue;
        const QJsonObject line{{"time", toIso(m_context.engine.realClock()())},
                               {"alert", nameOf(source)},
                               {"state", alert.isEmpty() ? "cleared" : "raised"},
                               {"message", alert}};
        m_context.log(QJsonDocument(line).toJson(QJsonDocument::Compact));
    }
    if (std::exchange(m_alerts, alerts) != alerts)
        emit alertsChanged(alerts.values());
}

} // namespace billhook::api
