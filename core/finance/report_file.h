#pragma once

#include "finance/report.h"
#include "runtime/threads/progress.h"

namespace billhook::finance {

/// As CSV, XLSX or PDF, by the file's extension. Gives false, and leaves no file, if `progress` gave up.
bool saveReport(const Report& report, const QString& path, const Progress& progress = unwatched);

/// Empty if `progress` gave up.
QByteArray pdfOf(const Report& report, const Progress& progress);

} // namespace billhook::finance
