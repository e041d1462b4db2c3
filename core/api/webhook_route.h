#pragma once

#include "api/exchange.h"

namespace billhook::api {

/// Takes signed events, and answers 200 only once they are on disk.
class WebhookRoute : public QObject {
    Q_OBJECT

public:
    explicit WebhookRoute(Site& site);

    void setSecrets(const QByteArrayList& secrets) { m_secrets = secrets; }
    void receive(const http::Request& request, const http::Reply& reply);

signals:
    void refused(const QString& reason);

private:
    Answer refuse(Exchange& exchange, const QString& reason, const QString& message);

    Site& m_site;
    const Mode m_mode;
    QByteArrayList m_secrets;
    QHash<QString, qint64> m_refusals; ///< By reason, since the start.
};

} // namespace billhook::api
