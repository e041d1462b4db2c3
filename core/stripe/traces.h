#pragma once

#include "stripe/request.h"

// How to tell, long after its idempotency key is forgotten, whether Stripe acted on a request.
namespace billhook::stripe {

/// The evidence to look for in what `read` returns. With no `field`, it is the action's id in an object's
/// metadata. For requests that take no metadata, it is the value that they leave in `field`, which may be a
/// path such as `data.object.id`.
struct Trace {
    Request read{};
    QString field{};
    QString value{};
    bool differs = false;   ///< The field no longer has that value.
    QStringList statuses{}; ///< A marked object counts only with one of these. Empty for any.

    bool isMark() const { return field.isEmpty(); }
    bool showsIn(const QJsonObject& object, const QString& actionId) const;
};

/// What Billhook leaves in an object's metadata.
struct Mark {
    QString actionId{};
    QString reasonDigest{}; ///< Only where doing it twice adds up. See digestOfReason().
};

/// For a request that leaves nothing to read, such as an email or a deletion: Stripe's event about it.
Trace eventAbout(const QString& objectId, const QString& type, Instant since);

/// Adds to the request's own metadata.
Request marked(Request request, const Mark& mark);
Mark markIn(const QJsonObject& object);

QJsonObject toJson(const Trace& trace);
Trace traceIn(const QJsonObject& json);

} // namespace billhook::stripe
