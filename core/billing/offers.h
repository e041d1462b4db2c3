#pragma once

#include "billing/catalog.h"

// What an app has on sale. Each function needs the whole catalog.
namespace billhook {

enum class OfferKind { Plan, Lifetime, AddOn, Metered, Pack };

/// One active price, and what buying it means.
struct Offer {
    OfferKind kind = OfferKind::Plan;
    Price price{};
    Product product{}; ///< Its name has been through cleanProductName().
    QString tier{};
    QString listedAs{}; ///< The id of the plan or pack that lists the price, if any.
    bool isFounder = false;
};

/// Plans first, by tier and then by amount, followed by the other offers.
QList<Offer> offersOf(const App& app, const Catalog& catalog);
/// Resolves a tier's id to a plan or price that sells the tier. Returns any other name unchanged.
QString planMeantBy(const QString& name, const App& app, const Catalog& catalog);
/// Stripe bills one subscription in one currency and at one interval.
bool billsAlike(const Price& a, const Price& b);
/// For an app with meters: the plans' prices to which a checkout can add no metered price.
QList<Price> unmeteredPlans(const App& app, const Catalog& catalog);
/// The active recurring prices that would give their buyer nothing.
QList<Price> unlistedPrices(const Catalog& catalog);

} // namespace billhook
