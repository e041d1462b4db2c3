#pragma once

#include "billing/catalog.h"

// What an app has on sale. Each function needs the whole catalog.
namespace billhook {

enum class OfferKind { Plan, AddOn, Metered, Pack };

/// One active price, and what buying it means.
struct Offer {
    OfferKind kind = OfferKind::Plan;
    Price price{};
    Product product{}; ///< With its name cleaned.
    QString tier{};
    QString listedAs{}; ///< The id of its plan or pack, if it has one.
    bool isFounder = false;
};

/// Plans from the lowest tier up and by amount within one, then the rest.
QList<Offer> offersOf(const App& app, const Catalog& catalog);
/// What to look up for a caller that names a plan, a price or a tier.
QString planMeantBy(const QString& name, const App& app, const Catalog& catalog);
/// The active recurring prices that would give their buyer nothing.
QList<Price> unlistedPrices(const Catalog& catalog);

} // namespace billhook
