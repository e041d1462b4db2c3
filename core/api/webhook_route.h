#pragma once

#include "api/delivery_log.h"
#include "api/exchange.h"
#include "api/intake.h"

namespace billhook::api {

/// Takes signed events, and answers 200 only once they are on disk.
class WebhookRoute : public QObject {
    Q_OBJECT

public:
    explicit WebhookRoute(ServerContext& server);

    void setSecrets(const QByteArrayList& secrets) { m_secrets = secrets; }
    void receive(const http::Request& request, const http::Reply& reply);
    void flushLog() { m_log->flush(); }

signals:
    void refused(const QString& reason);

private:
    struct Incoming;

    void refuse(Incoming& incoming, const QString& reason, const QString& message);
    void acknowledge(Incoming& incoming, const Receipt& receipt, const QString& seller);
    void reportFailure(Incoming& incoming, const QString& cause);
    void answer(Incoming& incoming, const Answer& answer);

    ServerContext& m_context;
    const Mode m_mode;
    Intake* m_intake;
    DeliveryLog* m_log;
    QByteArrayList m_secrets;
    QHash<QString, qint64> m_refusals; ///< By reason, since the start.
};

} // namespace billhook::api
