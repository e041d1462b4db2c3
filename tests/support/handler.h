#pragma once

#include "http/server.h"

#include <QJsonObject>

namespace billhook::test {

/// A developer's webhook endpoint on loopback. It answers while the test's event loop runs.
class Handler {
public:
    Handler();

    QString url() const { return QString("http://127.0.0.1:%1/webhook").arg(m_port); }
    /// Stops listening. comeUp() resumes on the same port.
    void goDown() { m_server.reset(); }
    void comeUp();

    /// Returns the HTTP status for an event, or 0 to leave it unanswered.
    std::function<int(const QJsonObject& event)> statusFor = [](const QJsonObject&) { return 200; };
    QByteArray reply = "thanks";
    QList<http::Request> requests;

    /// The value of `key` in each event received so far, in order of arrival.
    QStringList got(const char* key = "id") const;

private:
    std::unique_ptr<http::Server> m_server;
    QList<http::Reply> m_unanswered;
    quint16 m_port = 0;
};

/// Whether the request was signed with that secret within the last few minutes.
bool isSignedWith(const http::Request& request, const QByteArray& secret);

QStringList idsIn(const QList<QJsonObject>& events);

} // namespace billhook::test
