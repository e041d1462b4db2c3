#pragma once

#include "runtime/threads/progress.h"
#include "store/database.h"

namespace billhook {

struct RebuildReport {
    qint64 entries = 0;
    qint64 objects = 0;
    QStringList problems{}; ///< What could not be read, each with its id.
};

/// Reads the whole journal again, and works out the mirror and all that follows from it. It goes in
/// small steps over the live data, so servers and consoles carry on, and stopping it harms nothing.
RebuildReport rebuild(store::Database& db, Instant now, const Progress& progress = unwatched);

} // namespace billhook
