#pragma once

#include "store/database.h"

namespace billhook::store {

/// A move of every subscriber from one price to another.
struct PriceMigration {
    QString from{};
    QString to{};
    bool schedules = true; ///< Otherwise the price changes at once, with no proration.

    bool operator==(const PriceMigration&) const = default;
};

/// A migration that is running, or was stopped or killed. There is at most one from each price.
struct BegunMigration {
    PriceMigration migration{};
    QString token{}; ///< Of the preview that was confirmed.
};

QList<BegunMigration> begunMigrations(Database& db);
void rememberMigration(Database& db, const BegunMigration& begun);
void forgetMigration(Database& db, const QString& fromPriceId);

} // namespace billhook::store
