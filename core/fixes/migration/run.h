#pragma once

#include "fixes/carry_out.h"
#include "fixes/migration/plan.h"

namespace billhook {

struct FailedMove {
    Migrant migrant{};
    QString message{};
};

struct MigrationOutcome {
    QList<Migrant> moved{};
    QList<Migrant> leftOut{}; ///< Those that had changed by their turn.
    QList<FailedMove> failed{};
    qsizetype notReached = 0;
    QString stop{}; ///< Why the run ended before it reached them all.

    bool isDone() const { return failed.isEmpty() && stop.isEmpty(); }
    /// What happened, in a sentence or two.
    QString text() const;
};

/// Reads, checks and moves each subscription in turn, so the plan may be of any age. `progress` can stop it
/// between two. Until it has reached them all, the workspace remembers it. Throws an Error, and does nothing,
/// if the reason or confirmation is missing or the same price is being migrated already.
MigrationOutcome runMigration(JobContext& context, const MigrationPlan& plan,
                              const Confirmation& confirmation, const Progress& progress);

/// Whether `token` is the plan's, or that of the preview of an interrupted run which the plan would finish.
bool isAsExpected(store::Database& db, const MigrationPlan& plan, const QString& token);

/// Those that were stopped or killed, and that no program is running now.
QList<PriceMigration> interruptedMigrations(store::Database& db);

} // namespace billhook
