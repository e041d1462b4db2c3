#pragma once

#include "billing/apps.h"
#include "billing/versions/version_order.h"
#include "store/database.h"

namespace billhook::store {

/// Notes the lookup keys that a version of a price or a subscription shows. Even a stale version counts,
/// since those who pay a price keep their tier when its key moves on.
void putLookupKeys(Database& db, const Version& version);

/// The apps as the rules need them, with price ids in place of lookup keys. Edit those of loadApps() instead.
Apps resolvedApps(Database& db);

} // namespace billhook::store
