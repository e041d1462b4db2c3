#pragma once

#include "api/server_context.h"
#include "http/server.h"
#include "selling/usage_sender.h"
#include "workbench/forwarder.h"

#include <QThread>

namespace billhook::api {

class Router;
class WebhookRoute;

struct Address {
    QHostAddress host = QHostAddress::LocalHost;
    quint16 port = 0;
    std::optional<QSslConfiguration> tls{};
    bool isBehindProxy = false; ///< The proxy terminates TLS.
};

/// Webhooks and the billing API, served from threads of their own. It must not outlive the engine.
class Listener : public QObject {
    Q_OBJECT

public:
    /// Forwards to the workspace's endpoints, and to `temporaryEndpoints`, those named on the command line.
    Listener(Engine& engine, const Log& log, const QList<qint64>& temporaryEndpoints = {});
    /// First answers the requests already accepted.
    ~Listener() override;
    Q_DISABLE_COPY_MOVE(Listener)

    /// The future holds the port, or an Error that says why listening failed. Leaves any earlier address.
    QFuture<quint16> listen(const Address& address);
    void stopListening();
    /// `secrets` is comma-separated. With none, every delivery is refused.
    void setSigningSecrets(const QString& secrets);

signals:
    void refused(const QString& reason);
    /// One alert each for webhooks and for calls to Stripe, while too many of them fail.
    void alertsChanged(const QStringList& alerts);

private:
    void watchFailures();

    ServerContext m_context;
    UsageSender m_usage;
    workbench::Forwarder m_forwarder;
    QMap<Metrics::Source, QString> m_alerts;
    QThread m_thread;
    // These live on `m_thread`, and are deleted as it ends.
    http::Server* m_server;
    WebhookRoute* m_webhooks;
    Router* m_router;
};

} // namespace billhook::api
