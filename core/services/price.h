#pragma once

#include "billing/price_lookup.h"
#include "store/people.h"

namespace billhook {

/// The price that `buyer`, whose id may be empty, would pay at `at`. Standings must be up to date.
PriceQuote quotePrice(store::Database& db, const store::User& buyer, PriceRequest request, Instant at);

} // namespace billhook
