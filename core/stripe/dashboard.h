#pragma once

#include "billing/objects.h"

#include <QUrl>

namespace billhook::stripe {

/// The object's page in Stripe's Dashboard. Empty for a kind that has none.
QUrl dashboardUrl(Kind kind, const QString& id, Mode mode);

/// Empty unless the object has a web address under that key.
QUrl linkIn(const QJsonObject& object, const char* key);
QUrl dashboardEventUrl(const QString& eventId, Mode mode);

} // namespace billhook::stripe
