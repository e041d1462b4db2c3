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

/// The active recurring prices that belong to no app, by their products' names, with the metered ones last.
QList<Price> pricesOfNoApp(const Catalog& catalog);
/// What a subscription of no app can have as its plan: those, and then the apps' recurring plans.
QList<Price> accountPlans(const Catalog& catalog);
bool haveSameInterval(const Price& a, const Price& b);
/// Whether the price has an amount in that currency, its own or another. Any price does in an empty one.
bool isSoldIn(const Price& price, const QString& currency);

} // namespace billhook
