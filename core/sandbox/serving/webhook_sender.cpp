#include "sandbox/serving/webhook_sender.h"

#include "base/log.h"
#include "crypto/digest.h"

#include <QJsonDocument>
#include <QNetworkProxy>
#include <QNetworkReply>
#include <QTimer>

namespace billhook::sandbox {

WebhookSender::WebhookSender(const Sandbox& sandbox, Clock realTime, QObject* parent)
    : QObject(parent),
      m_sandbox(sandbox),
      m_realTime(std::move(realTime)),
      m_network(new QNetworkAccessManager(this))
{
    m_network->setProxy(QNetworkProxy::NoProxy);
    m_network->setRedirectPolicy(QNetworkRequest::ManualRedirectPolicy);
    m_network->setTransferTimeout(30'000);
}

void WebhookSender::setEndpoint(const Endpoint& endpoint)
{
    m_endpoint = endpoint;
    if (endpoint.url.isEmpty())
        m_waiting.clear();
}

void WebhookSender::send(const Resource& event)
{
    if (m_endpoint.url.isEmpty())
        return;
    m_waiting.push_back({event});
    sendNext();
}

QJsonObject WebhookSender::payloadOf(Resource event) const
{
    // A thin event's data must be fetched.
    return render(m_sandbox.store(), event.unset({"data"}),
                  m_endpoint.version.value_or(m_sandbox.versions().events));
}

void WebhookSender::sendNext()
{
    if (m_busy || m_waiting.empty() || m_endpoint.url.isEmpty())
        return;
    m_busy = true;
    // Not at once, because events are queued from within requests and before the event loop runs.
    QTimer::singleShot(0, this, [this, next = m_waiting.front()] {
        const QByteArray body = QJsonDocument(payloadOf(next.event)).toJson();
        const QByteArray time = QByteArray::number(toUnix(m_realTime()));
        QNetworkRequest request(m_endpoint.url);
        request.setRawHeader("Content-Type", "application/json; charset=utf-8");
        request.setRawHeader("Stripe-Signature",
                             "t=" + time
                                 + ",v1=" + crypto::hmacSha256(m_endpoint.secret, time + '.' + body).toHex());
        QNetworkReply* reply = m_network->post(request, body);
        connect(reply, &QNetworkReply::finished, this, [this, reply, next] {
            reply->deleteLater();
            finish(next, reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt());
        });
    });
    m_waiting.pop_front();
}

void WebhookSender::finish(const Waiting& sent, int status)
{
    constexpr int mostTries = 4;
    const auto carryOn = [this] {
        m_busy = false;
        sendNext();
    };
    if (status == 0) {
        m_waiting.push_front(sent);
        return QTimer::singleShot(std::chrono::seconds(1), this, carryOn);
    }
    if (status / 100 != 2) {
        qCWarning(sandboxLog).noquote()
            << sent.event.id() << sent.event.text("type") << "was answered" << status;
        if (sent.tries + 1 < mostTries) {
            QTimer::singleShot(std::chrono::seconds(1 << sent.tries), this, [this, sent] {
                m_waiting.push_back({sent.event, sent.tries + 1});
                sendNext();
            });
        }
    }
    carryOn();
}

} // namespace billhook::sandbox
