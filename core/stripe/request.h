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
    /// Identifies one intended write. A POST without a key gets a new one, which its retries share.
    QString idempotencyKey{};
    std::optional<int> mostTries{}; ///< Overrides RetryPolicy::tries.
};

struct Reply {
    QJsonObject json{};
    /// By Stripe's clock, and never later than the real time.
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

    int status = 0;            ///< 0 if no answer came, or one that was not Stripe's.
    bool mayHaveActed = false; ///< Stripe may have carried out the request despite the error.
    QString code;
    QString param;
    QString requestId;
};

class Cancelled : public Error {
public:
    Cancelled() : Error(Text::tr("Cancelled.")) {}
};

/// Encodes an id as one path segment. People choose some ids, and may put anything in them.
QString segment(const QString& id);
/// As much of the text as fits in a value of metadata.
QString asMetadata(const QString& text);
/// As in `items[0][price]=p`. A null, like an empty text, unsets its field.
QByteArray formEncoded(const QJsonObject& params);

} // namespace billhook::stripe
