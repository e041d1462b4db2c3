#include "sandbox/server.h"

#include <QJsonDocument>
#include <QTimer>

namespace billhook::sandbox {
namespace {

http::Response refusalInStripesForm(const http::Refusal& refusal)
{
    const QJsonObject error{{"type", "invalid_request_error"}, {"message", refusal.reason}};
    return {refusal.status,
            QJsonDocument(QJsonObject{{"error", error}}).toJson(),
            {{"Content-Type", "application/json"}}};
}

} // namespace

Server::Server(quint32 seed, qint64 start, const Clock& realTime, Shape shape)
    : m_sandbox(seed, start, realTime, shape),
      m_guests(m_sandbox, realTime),
      m_http(new http::Server(refusalInStripesForm)),
      m_webhooks(new WebhookSender(m_sandbox, realTime, this))
{
    m_http->setParent(this);
    m_http->handle(
        [this](const http::Request& request, const http::Reply& reply) { reply(m_guests.handle(request)); });
    m_sandbox.onCommit = [this](const Resources& changed) {
        // Saved first, so that nobody hears of what a crash could undo.
        if (m_state)
            m_state->append(m_sandbox, changed);
        for (const Resource& resource : changed) {
            if (resource.kind() == u"event" && !resource.flag("_withheld"))
                m_webhooks->send(resource);
        }
    };
}

void Server::keepIn(const QString& path)
{
    const auto onCommit = std::exchange(m_sandbox.onCommit, {});
    m_state.emplace(path).load(m_sandbox);
    m_sandbox.onCommit = onCommit;
}

QUrl Server::listen(quint16 port)
{
    m_sandbox.baseUrl = QString("http://127.0.0.1:%1").arg(m_http->listen(QHostAddress::LocalHost, port));
    auto* ticker = new QTimer(this);
    connect(ticker, &QTimer::timeout, this, [this] { m_sandbox.tick(); });
    ticker->start(std::chrono::seconds(1));
    return {m_sandbox.baseUrl};
}

} // namespace billhook::sandbox
