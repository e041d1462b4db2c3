#pragma once

#include "base/instant.h"
#include "base/names.h"

#include <QMap>

namespace billhook {

enum class Direction { Received, Forwarded, Resent, Copy };
template <>
struct Names<Direction> {
    static constexpr std::array all{"received", "forwarded", "resent", "copy"};
};

/// One request that carried an event, and its answer. It holds no secret.
struct DeliveryAttempt {
    static constexpr qsizetype longestReply = 2000;

    Direction direction = Direction::Received;
    QString eventId{};
    QString customerId{};
    Instant at{};
    QString url{};
    QMap<QString, QString> headers{};
    int status = 0; ///< 0 if no answer came.
    std::chrono::microseconds took{};
    QString reply{};
    QString problem{};                  ///< Why no answer came, or why the request was refused.
    std::optional<qint64> journalSeq{}; ///< The journal row in which this request stored its event.

    bool succeeded() const { return status / 100 == 2; }
    /// `200 in 12 ms`, or why there was no answer.
    QString outcomeText() const;
};

/// A delivery that Billhook rejected. The event id in `attempt` is only what the body claimed.
struct Refusal {
    QString id{};
    QString reason{}; ///< A stable code that scripts rely on.
    DeliveryAttempt attempt{};
};

/// A few words, such as `Wrong secret or altered body`.
QString refusalText(const QString& reason);
/// `0.4 ms`, `12 ms`, `2.5 s`
QString durationText(std::chrono::microseconds took);

} // namespace billhook
