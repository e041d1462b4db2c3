#pragma once

#include "store/database.h"

namespace billhook::finance {

/// Personal data that leaves the workspace as a file.
struct Export {
    Instant at{};
    QString subject{}; ///< The name of a table or a report, or an object's id.
    QString title{};   ///< What was exported, in words.
    qint64 rows = 0;
    QString path{};
    QString customerId{}; ///< If it is about one customer.
};

/// Call it before the file is put in place, so that no file exists unlogged. Whoever cannot write to the
/// workspace can still export, and is not logged.
void logExport(store::Database& db, const Export& exported);

/// Logs the export, and writes its file for the owner alone, even over one that others could read.
void saveExport(store::Database& db, const Export& exported, const QByteArray& content);

} // namespace billhook::finance
