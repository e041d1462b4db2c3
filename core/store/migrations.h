#pragma once

#include "store/database.h"

namespace billhook::store {

/// Runs the numbered files in resources/migrations that the database lacks, all or none.
/// A database from a newer Billhook is refused, untouched.
void migrate(Database& db);

} // namespace billhook::store
