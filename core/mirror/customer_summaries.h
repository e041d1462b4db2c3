#pragma once

#include "runtime/threads/progress.h"
#include "store/database.h"

namespace billhook {

/// Recomputes up to `limit` expired customer summaries inside the caller's transaction, or fewer if that is
/// slow. Returns how many.
qint64 refreshSomeSummaries(store::Database& db, Instant now, qint64 limit);

/// Recomputes all expired summaries, in transactions short enough to let other writers in.
void refreshSummaries(store::Database& db, Instant now, const Progress& progress = noProgress);

} // namespace billhook
