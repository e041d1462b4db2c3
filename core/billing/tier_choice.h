#pragma once

#include "billing/catalog.h"
#include "billing/customer_records.h"

namespace billhook {

/// The tier that a subscription's items give, and why.
struct TierChoice {
    enum class Basis { None, Price, Product, Earlier };

    QString tier{};   ///< Empty if no price, present or past, gives one.
    QString from{};   ///< The price or Checkout Session that gives the tier.
    QString planId{}; ///< Empty if only metadata names the tier.
    bool isFounder = false;
    Basis basis = Basis::None;
};

/// The prices of `items` that are neither a plan's nor an extra, nor known to give no access. With no apps
/// there are none, since no price is expected to give anything.
QStringList unknownPricesIn(const QList<SubscriptionItem>& items, const App* app, const Catalog& catalog);

/// An unknown price never lowers a tier, so this also looks at the subscription's history and its checkout.
TierChoice chooseTier(const Subscription& subscription, const App& app, const CustomerRecords& records,
                      const Catalog& catalog);

/// The tier that a checkout's metadata names, by tier or by plan, else the app's only paid tier.
QString tierOfCheckout(const Checkout& checkout, const App& app);

} // namespace billhook
