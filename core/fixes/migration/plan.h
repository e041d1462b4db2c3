#pragma once

#include "fixes/migration/price_move.h"
#include "sync/job_context.h"

// The preview of a price migration. It asks Stripe for lists, and nothing about any one subscription.
namespace billhook {

/// One subscription on the old price.
struct Migrant {
    QString subscriptionId{};
    QString customerId{};
    QString whose{};
    std::optional<Exclusion> exclusion{};
    MaybeInstant renewsAt{};
    QString currency{};
    /// As the MRR report counts it today, so a trial has 0. Both are empty if either is unknown.
    std::optional<qint64> mrrBefore{};
    std::optional<qint64> mrrAfter{};
};

struct MrrChange {
    QString currency{};
    qint64 before = 0;
    qint64 after = 0;
};

struct MigrationPlan {
    PriceMigration migration{}; ///< With ids in place of lookup keys.
    Price from{};
    Price to{};
    QList<Migrant> moving{}; ///< The soonest renewal first.
    QList<Migrant> alreadyMoved{};
    QList<Migrant> leftOut{};
    QList<MrrChange> mrr{};
    Effect effect{};
    QString token{}; ///< Changes with who moves, and with their MRR. It does not expire.
};

/// Changes nothing at Stripe. Throws an Error if the prices cannot be used.
MigrationPlan planMigration(JobContext& context, const PriceMigration& migration, const Progress& progress);

/// The text that the operator must type to confirm it. Empty if none is needed.
QString confirmationFor(const MigrationPlan& plan, Mode mode);

/// For a form: the mirror's recurring prices, by name. Call it inside a read transaction.
struct MigrationChoices {
    Choices from{};
    Choices to{};
};
MigrationChoices migrationChoices(store::Database& db);

} // namespace billhook
