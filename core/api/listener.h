#pragma once

#include "api/webhook_route.h"

#include <QThread>

namespace billhook::api {

/// Billhook's HTTP routes, served from a thread of their own. It must not outlive the engine.
class Listener : public QObject {
    Q_OBJECT
public:
    Listener(Engine& engine, const Log& log);
    /// First answers the deliveries that it has taken.
    ~Listener() override;
    Q_DISABLE_COPY_MOVE(Listener)

    /// Gives the port, or an Error that says why it cannot listen. Leaves any earlier address.
    QFuture<quint16> listen(const QHostAddress& host, quint16 port);
    void stopListening();
    /// Separated by commas. With none, every delivery is refused.
    void setSigningSecrets(const QString& secrets);

signals:
    void refused(const QString& reason);

private:
    Engine& m_engine;
    QThread m_thread;
    // Both live on that thread, and are deleted as it ends.
    http::Server* m_server;
    WebhookRoute* m_webhooks;
};

} // namespace billhook::api
