#pragma once

#include "store/database.h"

namespace billhook {

/// The purge's action name, which the audit log's database guards also rely on.
constexpr QLatin1StringView purgeAction("purge");

/// Repeats a purge in a database that is about to replace the one in which the customer was purged.
void purgeAgain(store::Database& db, const QString& customerId, Instant now);

} // namespace billhook
