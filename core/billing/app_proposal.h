#pragma once

#include "billing/catalog.h"

namespace billhook {

/// Proposes an app, in apps file format, for the prices that no app sells yet. Empty if there are none. Each
/// product becomes a tier, from the cheapest up, and each of its prices a plan.
QJsonObject proposeApp(const Catalog& catalog, const QString& accountName);

} // namespace billhook
