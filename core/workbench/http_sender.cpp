#include "workbench/http_sender.h"

#include "stripe/request.h"
#include "stripe/signature.h"

#include <QDeadlineTimer>
#include <QElapsedTimer>
#include <QNetworkAccessManager>
#include <QNetworkProxy>
#include <QNetworkReply>
#include <QTimer>

namespace billhook::workbench {
namespace {

constexpr qint64 longestAnswer = 1 << 20;

QNetworkReply* transmit(QNetworkAccessManager& network, const OutgoingRequest& request)
{
    QNetworkRequest message(request.url);
    message.setAttribute(QNetworkRequest::CookieSaveControlAttribute, QNetworkRequest::Manual);
    message.setRawHeader("User-Agent", "Billhook/" + QCoreApplication::applicationVersion().toLatin1());
    for (auto header = request.headers.begin(); header != request.headers.end(); ++header)
        message.setRawHeader(header.key().toLatin1(), header->toUtf8());
    return request.body.isEmpty() ? network.get(message) : network.post(message, request.body);
}

void readAnswer(SendResult& sent, QNetworkReply& reply, const OutgoingRequest& request)
{
    DeliveryAttempt& attempt = sent.attempt;
    attempt.status = reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    if (!request.secret.isEmpty())
        sent.reply.replace(request.secret, "[secret]");
    attempt.reply = QString::fromUtf8(sent.reply.left(DeliveryAttempt::longestReply));
    sent.reachedNobody = reply.error() == QNetworkReply::ConnectionRefusedError
                         || reply.error() == QNetworkReply::HostNotFoundError
                         || reply.error() == QNetworkReply::SslHandshakeFailedError;
    if (attempt.status > 0)
        return;
    if (reply.error() == QNetworkReply::ConnectionRefusedError)
        attempt.problem = Text::tr("Nothing is listening there");
    else if (reply.error() == QNetworkReply::OperationCanceledError)
        attempt.problem = Text::tr("No answer came in %1 seconds").arg(HttpSender::timeout.count());
    else
        attempt.problem = reply.errorString();
}

} // namespace

OutgoingRequest webhookRequestFor(const Recipient& recipient, const QByteArray& body, Instant now)
{
    const QMap<QString, QString> headers{
        {"content-type", "application/json; charset=utf-8"},
        {"stripe-signature", stripe::signatureFor(body, recipient.secret, now)},
        {forwardedHeader, "true"}};
    return {recipient.url, headers, body, recipient.secret};
}

DeliveryAttempt SendResult::about(Direction direction, const QString& eventId,
                                  const QString& customerId) const
{
    DeliveryAttempt journalRow = attempt;
    journalRow.direction = direction;
    journalRow.eventId = eventId;
    journalRow.customerId = customerId;
    return journalRow;
}

HttpSender::HttpSender(Clock realTime, Proceed proceed)
    : m_realTime(std::move(realTime)),
      m_proceed(std::move(proceed)),
      m_network(new QNetworkAccessManager(&m_loop))
{
    m_network->setProxy(QNetworkProxy::NoProxy);
    m_network->setRedirectPolicy(QNetworkRequest::ManualRedirectPolicy);
}

QList<SendResult> HttpSender::sendAtOnce(const QList<OutgoingRequest>& requests)
{
    QList<SendResult> sent(requests.size());
    qsizetype unanswered = requests.size();
    QElapsedTimer watch;
    watch.start();
    QObject replies; // Last, so that nothing hears from them once the rest is gone.
    for (qsizetype i = 0; i < requests.size(); ++i) {
        sent[i].attempt = {.at = now(), .url = requests[i].url.toString(), .headers = requests[i].headers};
        QNetworkReply* reply = transmit(*m_network, requests[i]);
        reply->setParent(&replies);
        QTimer::singleShot(timeout, reply, &QNetworkReply::abort);
        QObject::connect(reply, &QNetworkReply::readyRead, &replies, [&sent, reply, i] {
            sent[i].reply += reply->readAll();
            if (sent[i].reply.size() > longestAnswer)
                reply->abort();
        });
        QObject::connect(reply, &QNetworkReply::finished, &replies, [&, reply, i] {
            sent[i].attempt.took = std::chrono::microseconds(watch.nsecsElapsed() / 1000);
            readAnswer(sent[i], *reply, requests[i]);
            --unanswered;
            m_loop.quit();
        });
    }
    waitUntil([&] { return unanswered <= 0; });
    return sent;
}

void HttpSender::pause(std::chrono::milliseconds time)
{
    waitUntil([deadline = QDeadlineTimer(time)] { return deadline.hasExpired(); });
}

void HttpSender::waitUntil(const std::function<bool()>& isOver)
{
    QTimer look;
    QObject::connect(&look, &QTimer::timeout, &m_loop, &QEventLoop::quit);
    look.start(std::chrono::milliseconds(20));
    while (!isOver()) {
        if (!m_proceed())
            throw stripe::Cancelled();
        m_loop.exec();
    }
}

} // namespace billhook::workbench
