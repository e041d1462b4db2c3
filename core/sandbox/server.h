#pragma once

#include "http/server.h"
#include "sandbox/guests.h"
#include "sandbox/state_file.h"
#include "sandbox/webhook_sender.h"

namespace billhook::sandbox {

/// A sandbox on a loopback port, with a clock that runs and webhooks that go out.
class Server : public QObject {
public:
    Server(quint32 seed, qint64 start, const Clock& realTime, Shape shape);

    Sandbox& sandbox() { return m_sandbox; }
    WebhookSender& webhooks() { return *m_webhooks; }
    /// Loads the account from that file, and keeps the file up to date.
    void keepIn(const QString& path);
    /// Returns the server's URL. Throws an Error if it cannot listen.
    QUrl listen(quint16 port);

private:
    Sandbox m_sandbox;
    Guests m_guests;
    std::optional<StateFile> m_state;
    http::Server* m_http;
    WebhookSender* m_webhooks;
};

} // namespace billhook::sandbox
