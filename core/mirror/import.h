#pragma once

#include "runtime/threads/progress.h"
#include "store/database.h"

namespace billhook {

struct ImportProblem {
    QString file{};
    qint64 line = 0; ///< 0 if the problem concerns the whole file.
    QString message{};

    /// `events.jsonl:12: not a JSON object`
    QString text() const;
};

struct ImportReport {
    static constexpr qsizetype mostProblems = 1000;

    qint64 applied = 0;
    qint64 stale = 0;
    qint64 ignored = 0;
    qint64 ofOtherMode = 0; ///< Also counted in `ignored`.
    qint64 failed = 0;      ///< Kept in the journal, but not applied.
    qint64 repeats = 0;
    qint64 unreadable = 0; ///< Records and files that could not be kept.
    bool cancelled = false;
    /// The first `mostProblems` of the failed and unreadable records.
    QList<ImportProblem> problems{};

    QString summary() const;
    /// One line for each problem, and one for those not listed.
    QStringList problemLines() const;
};

/// Imports files, folders of JSON files, and `-` for standard input. A bad record does not stop the import.
/// Progress is in bytes.
ImportReport importFiles(store::Database& db, const QStringList& paths, const Clock& clock,
                         const Progress& progress = noProgress);

} // namespace billhook
