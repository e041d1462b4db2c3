#pragma once

#include "store/database.h"

// Whole databases, from one place to another. Sealed values stay sealed, so no key is needed.
namespace billhook::store {

/// Into an empty file, as of one moment, while others go on writing. It keeps the schema that it has.
void copyToFile(Database& from, const QString& path);

/// Replaces all rows of `to`, or none. Both must have the same schema.
void copyRows(Database& from, Database& to);

} // namespace billhook::store
