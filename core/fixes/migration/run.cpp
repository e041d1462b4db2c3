#include "fixes/migration/run.h"

#include "fixes/unknown_outcomes.h"

namespace billhook {
namespace {

/// A console holds the lock for a moment when it looks for interrupted runs.
constexpr std::chrono::seconds migrationLockWait(1);

QString migrationLockName(const PriceMigration& migration)
{
    return "migrate " + migration.from;
}

/// A draft has just read the subscription, so the mirror can tell a change of mind from a failure.
std::optional<Exclusion> exclusionByNow(JobContext& context, const MigrationPlan& plan,
                                        const Migrant& migrant)
{
    store::Database& db = context.db();
    std::optional<Exclusion> exclusion;
    db.read([&] {
        const Subject subject =
            subjectOf(db, Target::Subscription, migrant.subscriptionId, {}, context.now());
        if (subject.held)
            exclusion = mirroredExclusionOf(db, *subject.held, plan.from, plan.to);
    });
    return exclusion;
}

void moveOne(JobContext& context, const MigrationPlan& plan, Migrant migrant, const QString& reason,
             MigrationOutcome& outcome)
{
    try {
        const FixOutcome move =
            carryOutUnseen(context, moveRequest(plan.migration, migrant.subscriptionId), reason);
        if (move.isDone())
            outcome.moved << migrant;
        else
            outcome.failed << FailedMove{migrant, move.text()};
    } catch (const store::StorageError&) {
        throw;
    } catch (const Error& error) {
        if (stopsEverything(error)) {
            outcome.stop = error.message();
            return;
        }
        migrant.exclusion = exclusionByNow(context, plan, migrant);
        if (migrant.exclusion)
            outcome.leftOut << migrant;
        else
            outcome.failed << FailedMove{migrant, error.message()};
    }
}

} // namespace

QString MigrationOutcome::text() const
{
    const qsizetype all = moved.size() + leftOut.size() + failed.size() + notReached;
    if (all == 0)
        return Text::tr("Nothing was done.");
    QStringList sentences{Text::tr("Moved: %L1 of %L2.").arg(moved.size()).arg(all)};
    if (!stop.isEmpty())
        sentences << stop;
    if (!isDone())
        sentences << Text::tr("Running it again goes on with the rest.");
    return sentences.join(' ');
}

MigrationOutcome runMigration(JobContext& context, const MigrationPlan& plan,
                              const Confirmation& confirmation, const Progress& progress)
{
    store::Database& db = context.db();
    const QString reason = confirmedReason(confirmation, confirmationFor(plan, db.mode()));
    WorkspaceLock lock(db, migrationLockName(plan.migration));
    if (!lock.tryFor(migrationLockWait))
        throw Error(Text::tr("Someone is moving the subscriptions on %1 right now.").arg(plan.from.id));
    // A run that goes on keeps its first token, so that the very same command can be repeated.
    const QList<store::BegunMigration> begun = store::begunMigrations(db);
    if (std::ranges::count(begun, plan.migration, &store::BegunMigration::migration) == 0)
        db.write([&] { store::rememberMigration(db, {plan.migration, plan.token}); });

    MigrationOutcome outcome{.notReached = plan.moving.size()};
    for (const Migrant& migrant : plan.moving) {
        if (progress(plan.moving.size() - outcome.notReached, plan.moving.size()))
            moveOne(context, plan, migrant, reason, outcome);
        else
            outcome.stop = Text::tr("It was stopped.");
        if (!outcome.stop.isEmpty())
            return outcome;
        --outcome.notReached;
    }
    db.write([&] { store::forgetMigration(db, plan.from.id); });
    return outcome;
}

bool isAsExpected(store::Database& db, const MigrationPlan& plan, const QString& token)
{
    return token == plan.token
           || std::ranges::any_of(store::begunMigrations(db), [&](const store::BegunMigration& begun) {
                  return begun.migration == plan.migration && begun.token == token;
              });
}

QList<PriceMigration> interruptedMigrations(store::Database& db)
{
    QList<PriceMigration> interrupted;
    for (const store::BegunMigration& begun : store::begunMigrations(db)) {
        if (WorkspaceLock(db, migrationLockName(begun.migration)).tryFor({}))
            interrupted << begun.migration;
    }
    return interrupted;
}

} // namespace billhook
