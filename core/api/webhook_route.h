#pragma once

#include "api/exchange.h"
#include "http/server.h"
#include "services/engine.h"

namespace billhook::api {

/// Takes signed events, and answers 200 only once they are on disk.
class WebhookRoute : public QObject {
    Q_OBJECT
public:
    WebhookRoute(Engine& engine, Log log);

    void addTo(http::Server& server);
    void setSecrets(const QByteArrayList& secrets) { m_secrets = secrets; }
    /// Turns away what comes from now on, for the sender to try again later.
    void close() { m_closed = true; }

signals:
    void refused(const QString& reason);

private:
    void receive(const http::Request& request, const http::Reply& reply);
    http::Response refuse(Exchange& exchange, const QString& reason, const QString& message);

    Engine& m_engine;
    const Mode m_mode;
    Log m_log;
    QByteArrayList m_secrets;
    QHash<QString, qint64> m_refusals; ///< By reason, since the start.
    bool m_closed = false;
};

} // namespace billhook::api
