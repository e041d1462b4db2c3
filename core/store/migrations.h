#pragma once

#include "store/database.h"

// The numbered files in resources/migrations.
namespace billhook::store {

qint64 newestSchema();
/// 0 for a database that holds no workspace. One from a newer Billhook is refused, untouched.
qint64 schemaOf(Database& db);

/// Runs the files that the database lacks, all or none.
void migrate(Database& db, qint64 upTo = newestSchema());

} // namespace billhook::store
