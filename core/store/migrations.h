#pragma once

#include "store/database.h"

// The numbered files in resources/migrations.
namespace billhook::store {

constexpr qint64 firstToSealRowFindings = 9;

qint64 newestSchema();
/// The schema version, or 0 if the database holds no workspace. Throws, changing nothing, for a newer schema.
qint64 schemaOf(Database& db);
/// Throws OutdatedProgram if a newer Billhook has upgraded the workspace.
void requireCurrentProgram(Database& db);

/// Runs the migrations that the database lacks, atomically.
void migrate(Database& db, qint64 upTo = newestSchema());

} // namespace billhook::store
