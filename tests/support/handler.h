#pragma once

#include "http/server.h"

#include <QJsonObject>

namespace billhook::test {

/// A developer's webhook endpoint on loopback. It answers while the test's event loop runs.
class Handler {
public:
    Handler();

    QString url() const { return QString("http://127.0.0.1:%1/webhook").arg(m_port); }
    /// It comes up on the port that it had.
    void goDown() { m_server.reset(); }
    void comeUp();

    /// Gives the status for an event, or 0 to leave it unanswered.
    std::function<int(const QJsonObject& event)> statusFor = [](const QJsonObject&) { return 200; };
    QByteArray reply = "thanks";
    QList<http::Request> requests;

    /// One key of each event so far, in the order they came.
    QStringList got(const char* key = "id") const;

private:
    std::unique_ptr<http::Server> m_server;
    QList<http::Reply> m_unanswered;
    quint16 m_port = 0;
};

/// With that secret, within the last minutes.
bool isSignedWith(const http::Request& request, const QByteArray& secret);

QStringList idsIn(const QList<QJsonObject>& events);

} // namespace billhook::test
