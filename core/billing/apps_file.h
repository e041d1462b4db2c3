#pragma once

#include "billing/apps.h"

namespace billhook {

/// Reads `{"apps": [...]}`. Any mistake rejects the whole file, with an Error that says where it is.
Apps readApps(const QJsonObject& file);

QJsonObject writeApps(const Apps& apps);

} // namespace billhook
