#pragma once

#include "store/database.h"

namespace billhook {

/// Gives each of the demo's apps a users table of its own in that SQLite file, and links it. As in any real
/// one, a few rows are wrong. Customer summaries must be up to date.
void makeDemoUsersTables(store::Database& db, const QString& path);

} // namespace billhook
