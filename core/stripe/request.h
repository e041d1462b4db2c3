#pragma once

#include "base/error.h"
#include "base/instant.h"

#include <QJsonObject>

namespace billhook::stripe {

constexpr auto apiVersion = "2026-12-16.endive";

struct Request {
    QString path{}; ///< After `/v1/`, with ids passed through segment().
    QJsonObject params{};
    QByteArray method = "GET";
    /// Names one intended write. A POST without one gets a new one, which its retries share.
    QString idempotencyKey{};
    std::optional<int> mostTries{}; ///< Instead of the client's own number.
};

struct Reply {
    QJsonObject json{};
    /// By Stripe's clock, and never later than the truth.
    Instant sentAt{};
    Instant answeredAt{};
    QString requestId{};
    /// Stripe repeated an earlier answer, so it says nothing of the object as it is now.
    bool isReplay = false;
    bool isFromSandbox = false;
};

/// Stripe refused a request, or never answered it.
class RequestError : public Error {
public:
    using Error::Error;

    /// Stripe would answer the same again, and the key itself is good.
    bool isRefusal() const { return status == 400 || status == 403 || status == 404; }

    int status = 0;            ///< 0 if no answer came.
    bool mayHaveActed = false; ///< It may have done what was asked all the same.
    QString code;
    QString param;
    QString requestId;
};

class Cancelled : public Error {
public:
    Cancelled() : Error(Text::tr("Cancelled.")) {}
};

/// An id as one part of a path. People choose some ids, and may put anything in them.
QString segment(const QString& id);
/// As in `items[0][price]=p`. A null, like an empty text, unsets its field.
QByteArray formEncoded(const QJsonObject& params);

} // namespace billhook::stripe
