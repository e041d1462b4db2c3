#include "stripe/client.h"

#include "base/json.h"
#include "stripe/answer.h"
#include "stripe/remote_clock.h"

#include <QNetworkAccessManager>
#include <QNetworkProxy>
#include <QNetworkReply>
#include <QPromise>
#include <QRandomGenerator>
#include <QSemaphore>
#include <QTimer>
#include <QUuid>

namespace billhook::stripe {
namespace {

using Stopwatch = std::chrono::steady_clock;
using std::chrono::milliseconds;

constexpr qint64 largestAnswer = qint64(64) << 20;

/// One request, through all its tries.
struct Call {
    explicit Call(Request asked) : request(std::move(asked))
    {
        if (request.method == "POST" && request.idempotencyKey.isEmpty())
            request.idempotencyKey = QUuid::createUuid().toString(QUuid::WithoutBraces);
        promise.start();
    }

    Request request;
    const Audience reader = audience();
    int tries = 0;
    bool mayHaveActed = false; ///< On an earlier try.
    QPromise<Reply> promise;
    QSemaphore finished;
};
using SharedCall = std::shared_ptr<Call>;

Answer answerIn(QNetworkReply& reply)
{
    // Codes below the proxy's are failures of the connection, which may come after the headers.
    if (reply.error() == QNetworkReply::OperationCanceledError)
        return {.networkProblem = Text::tr("no whole answer came in time")};
    if (reply.error() != QNetworkReply::NoError && reply.error() < QNetworkReply::ContentAccessDenied)
        return {.networkProblem = reply.errorString(),
                .neverConnected = reply.error() == QNetworkReply::ConnectionRefusedError
                                  || reply.error() == QNetworkReply::HostNotFoundError
                                  || reply.error() == QNetworkReply::SslHandshakeFailedError};

    Answer answer{.status = reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt(),
                  .networkProblem = reply.errorString(),
                  .shouldRetry = reply.rawHeader("Stripe-Should-Retry"),
                  .requestId = reply.rawHeader("Request-Id")};
    try {
        answer.json = parseJsonObject(reply.readAll());
    } catch (const JsonError&) {
        answer.json.reset();
    }
    return answer;
}

MaybeInstant dateOf(const QNetworkReply& reply)
{
    const QDateTime date =
        QDateTime::fromString(reply.rawHeader("Date").replace("GMT", "+0000"), Qt::RFC2822Date);
    return date.isValid() ? MaybeInstant(fromUnix(date.toSecsSinceEpoch())) : std::nullopt;
}

} // namespace

/// The part that lives on the client's thread.
class Client::Transport : public QObject {
public:
    Transport(Credentials credentials, Clock realTime, const RetryPolicy& retryPolicy)
        : m_credentials(std::move(credentials)), m_realTime(std::move(realTime)), m_retryPolicy(retryPolicy)
    {
    }

    SharedCall accept(const Request& request)
    {
        auto call = std::make_shared<Call>(request);
        QMetaObject::invokeMethod(this, [this, call] { queue(call); });
        return call;
    }

private:
    void queue(const SharedCall& call)
    {
        const auto turn = std::max(m_nextTurn, Stopwatch::now());
        m_nextTurn = m_isPaced ? turn + m_retryPolicy.spacing : turn;
        const auto wait = std::max(std::chrono::ceil<milliseconds>(turn - Stopwatch::now()), milliseconds());
        QTimer::singleShot(wait, Qt::PreciseTimer, this, [this, call] { attempt(call); });
    }

    /// Each manager has six connections to a host, so with only one, six slow calls would hold up all others.
    QNetworkAccessManager* freeNetwork()
    {
        for (auto* network : findChildren<QNetworkAccessManager*>(Qt::FindDirectChildrenOnly)) {
            if (std::ranges::count_if(network->findChildren<QNetworkReply*>(), &QNetworkReply::isRunning) < 6)
                return network;
        }
        auto* network = new QNetworkAccessManager(this);
        if (isLoopback(m_credentials.base))
            network->setProxy(QNetworkProxy::NoProxy);
        // Following a redirect would hand the key to the host that it names.
        network->setRedirectPolicy(QNetworkRequest::ManualRedirectPolicy);
        network->setTransferTimeout(static_cast<int>(m_retryPolicy.timeout.count()));
        return network;
    }

    QNetworkReply* transmit(const Request& request)
    {
        const bool hasBody = request.method == "POST";
        const QByteArray form = formEncoded(request.params);
        QByteArray address = m_credentials.base.toEncoded(QUrl::StripTrailingSlash);
        address = (address.endsWith('/') ? address.chopped(1) : address) + "/v1/" + request.path.toUtf8();

        QNetworkRequest message(
            QUrl::fromEncoded(hasBody || form.isEmpty() ? address : address + '?' + form));
        message.setRawHeader("Authorization", "Bearer " + m_credentials.key.toLatin1());
        message.setRawHeader("Stripe-Version", apiVersion);
        message.setRawHeader("User-Agent", "Billhook/" + QCoreApplication::applicationVersion().toLatin1());
        if (!hasBody)
            return freeNetwork()->sendCustomRequest(message, request.method);
        message.setRawHeader("Content-Type", "application/x-www-form-urlencoded");
        message.setRawHeader("Idempotency-Key", request.idempotencyKey.toUtf8());
        return freeNetwork()->post(message, form);
    }

    void attempt(const SharedCall& call)
    {
        if (call->promise.isCanceled())
            return call->promise.finish();
        ++call->tries;
        const auto sent = Stopwatch::now();
        QNetworkReply* reply = transmit(call->request);
        connect(reply, &QNetworkReply::readyRead, reply, [reply] {
            if (reply->bytesAvailable() > largestAnswer)
                reply->abort();
        });
        connect(reply, &QNetworkReply::finished, this, [this, call, reply, sent] {
            reply->deleteLater();
            writtenFor(call->reader, [&] { handleReply(call, *reply, sent); });
        });
    }

    void handleReply(const SharedCall& call, QNetworkReply& reply, Stopwatch::time_point sent)
    {
        const auto answered = Stopwatch::now();
        const Answer answer = withAccountFromRefusal(answerIn(reply), call->request);
        // Billhook's sandbox says when it takes requests at any rate.
        m_isPaced = !isLoopback(m_credentials.base) || reply.rawHeader("Billhook-Rate-Limit") != "none";
        if (answer.succeeded()) {
            const Instant date = dateOf(reply).value_or(m_realTime());
            call->promise.addResult(Reply{.json = *answer.json,
                                          .sentAt = m_stripeTime.learn(sent, answered, date),
                                          .answeredAt = date,
                                          .requestId = answer.requestId,
                                          .isReplay = reply.rawHeader("Idempotent-Replayed") == "true",
                                          .isFromSandbox = reply.hasRawHeader("Billhook-Sandbox")});
        } else if (answer.isWorthRetrying()
                   && call->tries < call->request.mostTries.value_or(m_retryPolicy.tries)) {
            call->mayHaveActed |= errorFor(answer, call->request, m_credentials).mayHaveActed;
            return QTimer::singleShot(delayAfter(call->tries), this, [this, call] { queue(call); });
        } else {
            RequestError error = errorFor(answer, call->request, m_credentials);
            // Under one key, a refusal or a decline is Stripe's last word on the earlier tries too.
            error.mayHaveActed |= call->mayHaveActed && !error.isRefusal() && error.status != 402;
            call->promise.setException(std::make_exception_ptr(error));
        }
        call->promise.finish();
        call->finished.release();
    }

    /// Half of the delay is random, so that clients that failed together do not retry together.
    milliseconds delayAfter(int tries) const
    {
        const milliseconds most = m_retryPolicy.firstDelay * (1 << std::min(tries - 1, 4));
        return most / 2 + most * QRandomGenerator::global()->bounded(51) / 100;
    }

    const Credentials m_credentials;
    const Clock m_realTime;
    const RetryPolicy m_retryPolicy;
    RemoteClock m_stripeTime;
    Stopwatch::time_point m_nextTurn;
    bool m_isPaced = true;
};

Client::Client(const Credentials& credentials, const Clock& realTime, const RetryPolicy& retryPolicy)
    : m_transport(new Transport(credentials, realTime, retryPolicy))
{
    m_transport->moveToThread(&m_thread);
    QObject::connect(&m_thread, &QThread::finished, m_transport, &QObject::deleteLater);
    m_thread.start();
}

Client::~Client()
{
    m_thread.quit();
    m_thread.wait();
}

QFuture<Reply> Client::send(const Request& request)
{
    return m_transport->accept(request)->promise.future();
}

Pending Client::begin(const Request& request)
{
    const SharedCall call = m_transport->accept(request);
    const std::shared_ptr<void> interest(nullptr, [call](void*) { call->promise.future().cancel(); });
    return [call, interest](const std::function<bool()>& proceed) {
        while (!call->finished.tryAcquire(1, 50)) {
            if (!proceed())
                throw Cancelled();
        }
        return call->promise.future().result();
    };
}

Reply Client::call(const Request& request, const std::function<bool()>& proceed)
{
    if (!proceed())
        throw Cancelled();
    return begin(request)(proceed);
}

} // namespace billhook::stripe
