#include "sandbox/serving/server.h"

#include "base/log.h"
#include "sandbox/api/keys.h"
#include "sandbox/serving/faults.h"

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

bool isEndpoint(const Resource& resource)
{
    return resource.kind() == u"webhook_endpoint" || resource.kind() == u"v2.core.event_destination";
}

} // namespace

QString refusalText(const http::Request& request, const ApiError& error)
{
    QString text = QString("%1 %2 was refused with %3: %4")
                       .arg(request.method, request.path, QString::number(error.status), error.message());
    std::ranges::replace_if(
        text, [](QChar letter) { return !letter.isPrint(); }, ' ');
    return redacted(text);
}

Server::Server(quint32 seed, qint64 start, const Clock& realTime, const Versions& versions)
    : m_sandbox(seed, start, realTime, versions),
      m_realTime(realTime),
      m_guests(m_sandbox, realTime),
      m_http(new http::Server(refusalInStripesForm)),
      m_webhooks(new WebhookSender(m_sandbox, realTime, this))
{
    m_http->setParent(this);
    m_http->handle(std::bind_front(&Server::answer, this));
    m_sandbox.onRefusal = [](const http::Request& request, const ApiError& error) {
        qCInfo(sandboxLog).noquote() << refusalText(request, error);
    };
    m_sandbox.onCommit = [this](const Resources& changed) {
        // Saved first, so that nobody hears of what a crash could undo.
        if (m_state)
            m_state->append(m_sandbox, changed);
        for (const Resource& resource : changed) {
            if (isEndpoint(resource))
                followEndpoint(resource);
            else if (resource.kind().endsWith(u"event") && !resource.kind().startsWith('_')
                     && !resource.flag("_withheld"))
                deliver(resource);
        }
    };
}

void Server::keepIn(const QString& path)
{
    const auto onCommit = std::exchange(m_sandbox.onCommit, {});
    m_state.emplace(path).load(m_sandbox);
    m_sandbox.onCommit = onCommit;
    for (const Resource& endpoint :
         m_sandbox.store().all("webhook_endpoint") + m_sandbox.store().all("v2.core.event_destination"))
        followEndpoint(endpoint);
}

void Server::beginFile(const QString& path)
{
    m_state.emplace(path).write(m_sandbox);
}

QUrl Server::listen(quint16 port, const QHostAddress& host)
{
    QUrl url;
    url.setScheme("http");
    url.setPort(m_http->listen(host, port));
    url.setHost(host.toString());
    m_followsHostHeader = m_publicUrl.isEmpty() && host != QHostAddress::LocalHost;
    m_sandbox.setBaseUrl(m_publicUrl.isEmpty() ? url.toString() : m_publicUrl);
    auto* ticker = new QTimer(this);
    connect(ticker, &QTimer::timeout, this, [this] { m_sandbox.tick(); });
    ticker->start(std::chrono::seconds(1));
    return url;
}

void Server::answer(const http::Request& request, const http::Reply& reply)
{
    if (const QUrl called("http://" + request.headers.value("host"), QUrl::StrictMode);
        m_followsHostHeader && !called.host().isEmpty())
        m_sandbox.setBaseUrl("http://" + called.adjusted(QUrl::RemoveUserInfo).authority());
    Resource fault;
    if (!m_sandbox.store().index(faultKind).empty())
        m_sandbox.change([&](ObjectStore& store) { fault = takeFault(store, request); });
    if (const int status = fault.text("kind").toInt(); status != 0)
        return reply(m_sandbox.fail(request, status));
    const http::Response response = m_guests.handle(request);
    if (fault["kind"] == "slow")
        QTimer::singleShot(std::chrono::seconds(fault.number("seconds")), this,
                           [reply, response] { reply(response); });
    else
        reply(fault["kind"] == "unanswered" ? http::Response::hangUp() : response);
}

void Server::deliver(const Resource& event)
{
    const bool isThin = event.kind() != u"event";
    if (!isThin)
        m_webhooks->send(event);
    for (auto sender = m_endpoints.cbegin(); sender != m_endpoints.cend(); ++sender) {
        const Resource endpoint = m_sandbox.store().find(sender.key());
        const QStringList types = endpoint.texts("enabled_events");
        if (isThin == endpoint.has("webhook_endpoint")
            && (types.contains("*") || types.contains(event.text("type"))))
            (*sender)->send(event);
    }
}

void Server::followEndpoint(const Resource& endpoint)
{
    if (endpoint.flag("deleted") || endpoint.is({"disabled"})) {
        delete m_endpoints.take(endpoint.id());
        return;
    }
    WebhookSender*& sender = m_endpoints[endpoint.id()];
    if (!sender)
        sender = new WebhookSender(m_sandbox, m_realTime, this);
    sender->setEndpoint({QUrl(endpoint["url"].toString(endpoint.child("webhook_endpoint").text("url"))),
                         signingSecretOf(endpoint.id()).toLatin1(),
                         endpoint.has("api_version")
                             ? std::optional(ApiVersion::named(endpoint.text("api_version")))
                             : std::nullopt});
}

} // namespace billhook::sandbox
