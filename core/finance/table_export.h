#pragma once

#include "queries/browse.h"
#include "queries/findings.h"
#include "runtime/files/sheet_file.h"
#include "runtime/threads/progress.h"

namespace billhook::finance {

struct ExportLayout {
    QString title{};
    QStringList headings{};
    std::function<SpreadsheetRow(const store::AnyRow&, const Apps&)> cells{};
};

/// A layout with every column, for callers that have no screen to choose columns on.
ExportLayout wholeLayout(store::Table table, const QTimeZone& zone);

/// Streams one snapshot to CSV or XLSX, and returns the row count. If `progress` cancels, returns nullopt and
/// leaves no file. Both functions log an export that names customers.
std::optional<qint64> exportRows(store::Database& db, store::Directory& directory, const store::Query& query,
                                 const ExportLayout& layout, const QString& path, Instant now,
                                 const Progress& progress);

void exportFindings(store::Database& db, const QList<Finding>& findings, const QString& path, Instant now);

} // namespace billhook::finance
