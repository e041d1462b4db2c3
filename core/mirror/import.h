#pragma once

#include "mirror/import_report.h"
#include "runtime/threads/progress.h"
#include "store/database.h"

namespace billhook {

/// Imports JSON files, the Dashboard's CSV exports, folders of those, and `-` for standard input. A bad
/// record does not stop the import. Progress is in bytes.
ImportReport importFiles(store::Database& db, const QStringList& paths, const Clock& clock,
                         const Progress& progress = noProgress);

} // namespace billhook
