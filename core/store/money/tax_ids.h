#pragma once

#include "billing/objects.h"
#include "store/database.h"

namespace billhook::store {

/// Oldest first, without those that were deleted or purged.
QList<TaxId> taxIdsOf(Database& db, const QString& customerId);

} // namespace billhook::store
