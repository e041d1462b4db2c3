#pragma once

#include "runtime/threads/progress.h"
#include "store/transcript.h"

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
struct Letter {
    QUrl url{};
    QMap<QString, QString> headers{};
    QByteArray body{};
    QByteArray secret{}; ///< Never sent, and blanked if the answer shows it.
};

/// Marks what Billhook sends, so that it cannot go round in a circle.
constexpr auto forwardedHeader = "billhook-forwarded";

/// The body as it is, freshly signed.
Letter webhookLetter(const Recipient& recipient, const QByteArray& body, Instant now);

struct Posted {
    Transcript transcript{};
    QByteArray reply{};
    bool reachedNobody = false;

    /// The transcript, ready to be filed with an event.
    Transcript about(Leg leg, const QString& eventId, const QString& customerId) const;
};

/// Sends requests and waits for their answers, on the thread that made it. It follows no redirects.
class Poster {
public:
    static constexpr std::chrono::seconds patience{20};

    Poster(Clock realTime, Proceed proceed);

    Instant now() const { return m_realTime(); }
    /// Both throw Cancelled once `proceed` gives up.
    Posted send(const Letter& letter) { return sendAtOnce({letter}).first(); }
    QList<Posted> sendAtOnce(const QList<Letter>& letters);
    void pause(std::chrono::milliseconds time);

private:
    void waitUntil(const std::function<bool()>& isOver);

    Clock m_realTime;
    Proceed m_proceed;
    QEventLoop m_loop;
    QNetworkAccessManager* m_network;
};

} // namespace billhook::workbench
