#pragma once

#include "billing/price_lookup.h"
#include "store/people.h"

namespace billhook {

/// The price that `buyer`, whose id may be empty, would pay at `at`.
PriceQuote quotePrice(store::Database& db, const store::User& buyer, PriceRequest request, Instant at);

/// The spots left on a limited plan. A spot that `buyer` already holds counts as free.
qint64 spotsFor(store::Database& db, const store::User& buyer, const QString& planId, Instant at,
                std::optional<qint64> ownHold = {});

} // namespace billhook
