#pragma once

#include "billing/apps.h"
#include "store/database.h"

namespace billhook::store {

/// Records the mode at first use, and from then on refuses a connection that expects the other.
void pinMode(Database& db);

Apps loadApps(Database& db);
void saveApps(Database& db, const Apps& apps);

} // namespace billhook::store
