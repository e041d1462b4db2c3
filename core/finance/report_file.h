#pragma once

#include "finance/report.h"
#include "runtime/threads/progress.h"

namespace billhook::finance {

/// Saves CSV, XLSX or PDF, by the file's extension. Returns false, and leaves no file, if `progress` cancels.
/// A report that names customers is logged.
bool saveReport(store::Database& db, const Report& report, const QString& path, Instant now,
                const Progress& progress = noProgress);

/// Empty if `progress` cancels.
QByteArray pdfOf(const Report& report, const Progress& progress);

} // namespace billhook::finance
