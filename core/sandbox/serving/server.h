#pragma once

#include "http/server.h"
#include "sandbox/serving/guests.h"
#include "sandbox/serving/state_file.h"
#include "sandbox/serving/webhook_sender.h"

namespace billhook::sandbox {

/// One line for a log, with no secret in it.
QString refusalText(const http::Request& request, const ApiError& error);

/// A sandbox on a port, with a clock that runs and webhooks that go out.
class Server : public QObject {
public:
    Server(quint32 seed, qint64 start, const Clock& realTime, const Versions& versions = {});

    Sandbox& sandbox() { return m_sandbox; }
    /// The endpoint that gets every event, besides those that are made through the API.
    WebhookSender& webhooks() { return *m_webhooks; }
    /// Loads the account from that file, and keeps the file up to date.
    void keepIn(const QString& path);
    /// Writes the account to a new file, and keeps that up to date.
    void beginFile(const QString& path);
    /// The address under which browsers reach the hosted pages, if it is not the one that requests come to.
    void setPublicUrl(const QString& url) { m_publicUrl = url; }
    /// Returns the server's URL. Throws an Error if it cannot listen.
    QUrl listen(quint16 port, const QHostAddress& host = QHostAddress::LocalHost);

private:
    void answer(const http::Request& request, const http::Reply& reply);
    void deliver(const Resource& event);
    void followEndpoint(const Resource& endpoint);

    Sandbox m_sandbox;
    Clock m_realTime;
    Guests m_guests;
    std::optional<StateFile> m_state;
    QString m_publicUrl;
    bool m_followsHostHeader = false;
    http::Server* m_http;
    WebhookSender* m_webhooks;
    QMap<QString, WebhookSender*> m_endpoints; ///< By the id of a webhook endpoint or an event destination.
};

} // namespace billhook::sandbox
