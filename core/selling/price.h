#pragma once

#include "billing/price_lookup.h"
#include "store/people.h"

namespace billhook {

/// The price that `buyer`, whose id may be empty, would pay at `at`.
PriceQuote quotePrice(store::Database& db, const store::User& buyer, PriceRequest request, Instant at);

/// What is left of a limited plan. The spot that `buyer` is about to give up is theirs to take again.
qint64 spotsFor(store::Database& db, const store::User& buyer, const QString& planId, Instant at,
                std::optional<qint64> ownHold = {});

} // namespace billhook
