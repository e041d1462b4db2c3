#pragma once

#include "billing/apps.h"

namespace billhook {

/// Reads `{"apps": [...]}`. Any mistake refuses the whole, with an Error that names its place.
Apps readApps(const QJsonObject& file);

QJsonObject writeApps(const Apps& apps);

} // namespace billhook
