#pragma once

#include "runtime/threads/progress.h"
#include "store/database.h"

namespace billhook {

struct RebuildReport {
    qint64 entries = 0;
    qint64 objects = 0;
    QStringList problems{}; ///< What could not be read, each with its id.
};

/// Rereads the whole journal, and recomputes the mirror and everything derived from it. It works in small
/// steps on the live data, so servers and consoles keep running, and it is safe to stop.
RebuildReport rebuild(store::Database& db, Instant now, const Progress& progress = noProgress);

} // namespace billhook
