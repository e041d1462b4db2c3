#pragma once

#include "billing/holdings.h"

namespace billhook {

/// `{"limits": {"scans": 5}}` becomes `{"limits.scans": 5}`.
QJsonObject flattened(const QJsonObject& features);

/// The tier's features, for as many units as were bought, with what the user's prices, add-ons and packs
/// bring.
QJsonObject featuresOf(const App& app, const QString& tier, const Holdings& holdings, const Catalog& catalog);

} // namespace billhook
