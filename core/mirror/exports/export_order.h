#pragma once

#include "billing/objects.h"
#include "store/database.h"

// What an export's rows need to know of the mirror.
namespace billhook {

std::optional<Price> mirroredPrice(store::Database& db, const QString& id);

/// An export has no date, so of two rows for the same period the one imported later counts. Returns the
/// object with a number that ranks it so. A row that was imported before gets its old number, and is then a
/// repeat.
QJsonObject placedAmongEarlierExports(store::Database& db, QJsonObject object);

} // namespace billhook
