#pragma once

#include "billing/sales/offers.h"
#include "billing/sales/price_lookup.h"
#include "store/people.h"

namespace billhook {

/// The price that `buyer`, whose id may be empty, would pay at `at`.
PriceQuote quotePrice(store::Database& db, const store::User& buyer, PriceRequest request, Instant at);

/// What a founder code, or being a founder, does to an app's prices.
struct FounderPrices {
    FounderCode code = FounderCode::None;
    QMap<QString, Price> byStandardId{};
};

/// The founder prices that a checkout would charge `buyer` in place of the standard ones in `offers`.
FounderPrices founderPricesFor(store::Database& db, const store::User& buyer, const QString& code,
                               const QList<Offer>& offers, Instant at);

/// The spots left on a limited plan. A spot that `buyer` already holds counts as free.
qint64 spotsFor(store::Database& db, const store::User& buyer, const QString& planId, Instant at,
                std::optional<qint64> ownHold = {});

} // namespace billhook
