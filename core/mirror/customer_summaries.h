#pragma once

#include "runtime/threads/progress.h"
#include "store/database.h"

// Call these outside transactions. They compute without the write lock, and take it only briefly, to store.
namespace billhook {

/// Recomputes about `limit` expired customer summaries, or fewer if that is slow. Returns how many, which is
/// 0 while another connection is at it.
qint64 refreshSomeSummaries(store::Database& db, Instant now, qint64 limit);

/// Returns once all expired summaries have been recomputed, by this connection or another.
void refreshSummaries(store::Database& db, Instant now, const Progress& progress = noProgress);

} // namespace billhook
