#pragma once

#include "billing/objects.h"

#include <QUrl>

namespace billhook::stripe {

/// The object's page in Stripe's Dashboard. Empty for a kind that has none.
QUrl dashboardUrl(Kind kind, const QString& id, Mode mode);

QUrl dashboardEventUrl(const QString& eventId, Mode mode);

} // namespace billhook::stripe
