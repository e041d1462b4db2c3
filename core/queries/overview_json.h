#pragma once

#include "queries/object_details.h"

namespace billhook {

/// Adds the keys of a customer's overview. As in json_views.h, they may never be renamed or removed.
void addOverview(QJsonObject& json, const ObjectDetails& details);

} // namespace billhook
