#pragma once

#include "billing/sales/offers.h"
#include "billing/sales/price_lookup.h"

namespace billhook {

struct OrderLine {
    QString priceId{};
    std::optional<qint64> quantity{}; ///< Empty for a metered price.
};

/// What a caller asks to buy. It never names an amount.
struct OrderRequest {
    PriceRequest price{}; ///< Its `plan` may also name a tier or a pack.
    qint64 quantity = 1;
    QList<OrderLine> addOns{};
    QString mode{}; ///< Empty, or what the caller expects the price to lead to.
    qint64 trialDays = 0;
    QString successUrl{};
    QString cancelUrl{};
};

/// A validated OrderRequest: everything that a Checkout Session needs except its customer.
struct Order {
    PriceQuote quote{};
    QString packId{}; ///< Empty for a plan.
    bool isLifetime = false;
    QList<OrderLine> lines{};
    qint64 trialDays = 0;
    QString successUrl{};
    QString cancelUrl{};
    bool isLimited = false;
    bool allowsPromotionCodes = false;

    bool subscribes() const { return packId.isEmpty() && !isLifetime; }
};

/// Needs the whole catalog. Throws an Error that names the broken rule.
Order placeOrder(const App& app, OrderRequest request, const Catalog& catalog, const QStringList& origins,
                 Instant now);

} // namespace billhook
