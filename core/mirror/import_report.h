#pragma once

#include <QStringList>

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
    /// New objects that came inside other records. The counts above leave them out, unless they failed.
    qint64 nested = 0;
    bool cancelled = false;
    /// The first `mostProblems` of the failed and unreadable records.
    QList<ImportProblem> problems{};
    /// What was read, but may not be all that its owner thinks it is.
    QList<ImportProblem> warnings{};

    QString summary() const;
    /// One line for each warning and problem, and one for those not listed.
    QStringList problemLines() const;
};

} // namespace billhook
