#pragma once

#include "stripe/request.h"

// How to tell, long after its idempotency key is forgotten, whether Stripe acted on a request.
namespace billhook::stripe {

/// With no `field`, the action's id in the metadata of something that `read` gives. Some requests take
/// no metadata, and for those it is the state that they leave behind.
struct Trace {
    Request read{};
    QString field{};
    QString value{};
    bool differs = false; ///< The field no longer has that value.

    bool isMark() const { return field.isEmpty(); }
    bool showsIn(const QJsonObject& object, const QString& actionId) const;
};

Request marked(Request request, const QString& actionId);

QJsonObject toJson(const Trace& trace);
Trace traceIn(const QJsonObject& json);

} // namespace billhook::stripe
