#pragma once

#include "billing/apps.h"

#include <QHash>

namespace billhook {

/// The prices that have had one lookup key. Stripe moves a key to the new price when a price is raised.
struct KeyedPrices {
    QString current{}; ///< Empty if no price has the key now.
    QStringList former{};
};

/// The apps with price ids in place of lookup keys. A key's former prices keep their tier, but are not sold.
/// A price that is listed by its id stays where it is listed.
Apps withLookupKeysResolved(Apps apps, const QHash<QString, KeyedPrices>& byKey);

} // namespace billhook
