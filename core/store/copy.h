#pragma once

#include "store/database.h"

// Copies whole databases. Sealed values stay sealed, so no key is needed.
namespace billhook::store {

/// Copies a snapshot into an empty file, while others go on writing. The copy keeps the source's schema.
void copyToFile(Database& from, const QString& path);

/// Replaces all rows of `to` atomically. Both databases must have the same schema.
void copyRows(Database& from, Database& to);

} // namespace billhook::store
