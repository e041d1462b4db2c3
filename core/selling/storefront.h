#pragma once

#include "billing/sales/offers.h"
#include "store/database.h"

namespace billhook {

/// What one app has on sale now.
struct Storefront {
    App app{};
    QList<Offer> offers{};
    QMap<QString, qint64> spots{}; ///< Spots left, by the id of each limited plan.
};

/// Call it inside a read transaction.
Storefront storefrontOf(store::Database& db, const Catalog& wholeCatalog, const App& app, Instant now);

/// What each app sells, and the prices that no app lists.
struct SalesOverview {
    Catalog catalog{};
    QList<Storefront> storefronts{};
    QList<Price> unlisted{};

    const Storefront* storefrontOf(const QString& appId) const;
};

SalesOverview salesOverviewOf(store::Database& db, Instant now);

} // namespace billhook
