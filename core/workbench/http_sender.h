#pragma once

#include "runtime/threads/progress.h"
#include "store/deliveries/delivery_attempt.h"

#include <QEventLoop>
#include <QUrl>

class QNetworkAccessManager;

namespace billhook::workbench {

/// Where events go, and what they are signed with.
struct Recipient {
    QUrl url{};
    QByteArray secret{};
};

/// One request to the developer's app. Without a body it is a GET.
struct OutgoingRequest {
    QUrl url{};
    QMap<QString, QString> headers{};
    QByteArray body{};
    QByteArray secret{}; ///< Never sent, and blanked if the answer shows it.
};

/// Marks what Billhook sends, to prevent forwarding loops.
constexpr auto forwardedHeader = "billhook-forwarded";

/// A request with the body unchanged and a fresh signature.
OutgoingRequest webhookRequestFor(const Recipient& recipient, const QByteArray& body, Instant now);

struct SendResult {
    DeliveryAttempt attempt{};
    QByteArray reply{};
    bool reachedNobody = false;

    /// Returns the delivery attempt with these fields set, ready to be stored with an event.
    DeliveryAttempt about(Direction direction, const QString& eventId, const QString& customerId) const;
};

/// Sends requests and waits for their answers, on the thread that made it. It follows no redirects.
class HttpSender {
public:
    static constexpr std::chrono::seconds timeout{20};

    HttpSender(Clock realTime, Proceed proceed);

    Instant now() const { return m_realTime(); }
    /// send() and sendAtOnce() throw Cancelled once `proceed` returns false.
    SendResult send(const OutgoingRequest& request) { return sendAtOnce({request}).first(); }
    QList<SendResult> sendAtOnce(const QList<OutgoingRequest>& requests);
    void pause(std::chrono::milliseconds time);

private:
    void waitUntil(const std::function<bool()>& isOver);

    Clock m_realTime;
    Proceed m_proceed;
    QEventLoop m_loop;
    QNetworkAccessManager* m_network;
};

} // namespace billhook::workbench
