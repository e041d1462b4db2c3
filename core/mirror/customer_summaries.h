#pragma once

#include "runtime/threads/progress.h"
#include "store/database.h"

namespace billhook {

/// Works out up to `limit` expired standings inside the caller's transaction, and fewer if they are slow.
/// Returns how many.
qint64 refreshSomeSummaries(store::Database& db, Instant now, qint64 limit);

/// Works out all of them, in transactions short enough to let other writers in.
void refreshSummaries(store::Database& db, Instant now, const Progress& progress = unwatched);

} // namespace billhook
