#pragma once

#include "billing/catalog.h"

namespace billhook {

/// Whether the price is one of the app's add-on, metered or pack prices. A price that names no app counts
/// only `besidePlan`.
bool isExtra(const Price& price, const App& app, const Catalog& catalog, bool besidePlan);

/// The item that stands for a subscription's plan: the one that gives the highest tier, else one that is not
/// an extra. Among equals it is the first that is not metered. `app` may be null. Null if there are no items.
const SubscriptionItem* planItemOf(const QList<SubscriptionItem>& items, const App* app,
                                   const Catalog& catalog);

} // namespace billhook
