#pragma once

#include "store/database.h"

namespace billhook {

/// The guards of the audit log know it by this name.
constexpr QLatin1StringView purgeAction("purge");

/// For a database that is about to take the place of one in which this customer was purged.
void purgeAgain(store::Database& db, const QString& customerId, Instant now);

} // namespace billhook
