#pragma once

#include "billing/apps.h"

namespace billhook {

/// What becomes of the apps that an edit does not mention.
enum class OtherApps { Keep, Remove };

struct AppsEdit {
    Apps apps;
    QStringList retiredPrices; ///< No longer sold, and moved to a plan's `other_prices`.
    QStringList droppedPrices; ///< Now unknown, because no plan sells their tier any more.
};

/// Applies `edited` to `current`. A replaced price keeps its tier, so that raising a price downgrades nobody.
/// Both are apps as they are stored, with their lookup keys unresolved.
AppsEdit editApps(const Apps& current, const Apps& edited, OtherApps others);

} // namespace billhook
