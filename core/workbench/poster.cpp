#include "workbench/poster.h"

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

QNetworkReply* transmit(QNetworkAccessManager& network, const Letter& letter)
{
    QNetworkRequest request(letter.url);
    request.setAttribute(QNetworkRequest::CookieSaveControlAttribute, QNetworkRequest::Manual);
    request.setRawHeader("User-Agent", "Billhook/" + QCoreApplication::applicationVersion().toLatin1());
    for (auto header = letter.headers.begin(); header != letter.headers.end(); ++header)
        request.setRawHeader(header.key().toLatin1(), header->toUtf8());
    return letter.body.isEmpty() ? network.get(request) : network.post(request, letter.body);
}

void readAnswer(Posted& posted, QNetworkReply& reply, const Letter& letter)
{
    Transcript& transcript = posted.transcript;
    transcript.status = reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    if (!letter.secret.isEmpty())
        posted.reply.replace(letter.secret, "[secret]");
    transcript.reply = QString::fromUtf8(posted.reply.left(Transcript::longestReply));
    posted.reachedNobody = reply.error() == QNetworkReply::ConnectionRefusedError
                           || reply.error() == QNetworkReply::HostNotFoundError
                           || reply.error() == QNetworkReply::SslHandshakeFailedError;
    if (transcript.status > 0)
        return;
    if (reply.error() == QNetworkReply::ConnectionRefusedError)
        transcript.problem = Text::tr("Nothing is listening there");
    else if (reply.error() == QNetworkReply::OperationCanceledError)
        transcript.problem = Text::tr("No answer came in %1 seconds").arg(Poster::patience.count());
    else
        transcript.problem = reply.errorString();
}

} // namespace

Letter webhookLetter(const Recipient& recipient, const QByteArray& body, Instant now)
{
    const QMap<QString, QString> headers{
        {"content-type", "application/json; charset=utf-8"},
        {"stripe-signature", stripe::signatureFor(body, recipient.secret, now)},
        {forwardedHeader, "true"}};
    return {recipient.url, headers, body, recipient.secret};
}

Transcript Posted::about(Leg leg, const QString& eventId, const QString& customerId) const
{
    Transcript filed = transcript;
    filed.leg = leg;
    filed.eventId = eventId;
    filed.customerId = customerId;
    return filed;
}

Poster::Poster(Clock realTime, Proceed proceed)
    : m_realTime(std::move(realTime)),
      m_proceed(std::move(proceed)),
      m_network(new QNetworkAccessManager(&m_loop))
{
    m_network->setProxy(QNetworkProxy::NoProxy);
    m_network->setRedirectPolicy(QNetworkRequest::ManualRedirectPolicy);
}

QList<Posted> Poster::sendAtOnce(const QList<Letter>& letters)
{
    QList<Posted> posted(letters.size());
    qsizetype unanswered = letters.size();
    QElapsedTimer watch;
    watch.start();
    QObject replies; // Last, so that nothing hears from them once the rest is gone.
    for (qsizetype i = 0; i < letters.size(); ++i) {
        posted[i].transcript = {.at = now(), .url = letters[i].url.toString(), .headers = letters[i].headers};
        QNetworkReply* reply = transmit(*m_network, letters[i]);
        reply->setParent(&replies);
        QTimer::singleShot(patience, reply, &QNetworkReply::abort);
        QObject::connect(reply, &QNetworkReply::readyRead, &replies, [&posted, reply, i] {
            posted[i].reply += reply->readAll();
            if (posted[i].reply.size() > longestAnswer)
                reply->abort();
        });
        QObject::connect(reply, &QNetworkReply::finished, &replies, [&, reply, i] {
            posted[i].transcript.took = std::chrono::microseconds(watch.nsecsElapsed() / 1000);
            readAnswer(posted[i], *reply, letters[i]);
            --unanswered;
            m_loop.quit();
        });
    }
    waitUntil([&] { return unanswered <= 0; });
    return posted;
}

void Poster::pause(std::chrono::milliseconds time)
{
    waitUntil([deadline = QDeadlineTimer(time)] { return deadline.hasExpired(); });
}

void Poster::waitUntil(const std::function<bool()>& isOver)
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
