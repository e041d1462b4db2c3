#include "api/delivery_log.h"

#include "crypto/digest.h"
#include "runtime/threads/when_done.h"
#include "store/deliveries/delivery_attempts.h"

namespace billhook::api {

DeliveryLog::DeliveryLog(Engine& engine, QObject* parent)
    : QObject(parent), m_engine(engine), m_soon(new QTimer(this))
{
    m_soon->setSingleShot(true);
    m_soon->setInterval(std::chrono::milliseconds(200));
    connect(m_soon, &QTimer::timeout, this, &DeliveryLog::flush);
}

void DeliveryLog::add(const DeliveryAttempt& attempt)
{
    // Deliveries wait while these are written.
    constexpr qsizetype mostAtOnce = 128;
    m_attempts << attempt;
    if (m_attempts.size() % mostAtOnce == 0)
        flush();
    else if (!m_soon->isActive())
        m_soon->start();
}

void DeliveryLog::addRefusal(const QString& reason, const DeliveryAttempt& attempt)
{
    m_refusals << Refusal{"refusal_" + crypto::randomBytes(8).toHex(), reason, attempt};
    if (m_refusals.size() > store::mostRefusals)
        m_refusals.removeFirst();
    if (!m_soon->isActive())
        m_soon->start();
}

void DeliveryLog::flush()
{
    if (m_attempts.isEmpty() && m_refusals.isEmpty())
        return;
    const QList<DeliveryAttempt> attempts = std::exchange(m_attempts, {});
    const auto write = [attempts, refusals = std::exchange(m_refusals, {})](store::Database& db) {
        for (const DeliveryAttempt& attempt : attempts)
            store::addAttempt(db, attempt);
        if (!refusals.isEmpty())
            store::addRefusals(db, refusals);
        return true;
    };
    // Records made while storage fails matter most, so some are kept for the next flush.
    const auto keep = [this, attempts](const QString& cause) {
        m_engine.jobs().noteFailure(BackgroundJob::DeliveryLog, cause);
        m_attempts = (attempts + m_attempts).mid(0, store::mostRefusals);
    };
    const auto stored = [this](bool) { m_engine.jobs().noteSuccess(BackgroundJob::DeliveryLog); };
    whenDone(m_engine.writer().run(write), this, stored, keep);
}

DeliveryAttempt attemptOf(const http::Request& request, Instant at)
{
    constexpr qsizetype mostHeaders = 40;
    constexpr qsizetype longestValue = 400;
    static const QSet<QByteArray> harmless{
        "accept",     "accept-encoding",  "billhook-forwarded", "cache-control",
        "connection", "content-encoding", "content-length",     "content-type",
        "host",       "user-agent",       "stripe-signature",   "transfer-encoding",
        "via",        "x-forwarded-for",  "x-forwarded-proto"};
    DeliveryAttempt attempt{.at = at, .url = request.path};
    for (auto header = request.headers.begin(); header != request.headers.end(); ++header) {
        if (harmless.contains(header.key()))
            attempt.headers[header.key()] = header->left(longestValue);
        else if (attempt.headers.size() < mostHeaders)
            attempt.headers[header.key().left(60)] = "…";
    }
    return attempt;
}

} // namespace billhook::api
