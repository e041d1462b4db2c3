#pragma once

#include "billing/catalog.h"

namespace billhook {

enum class FounderCode { Valid, Expired, Unknown, None };
template <>
struct Names<FounderCode> {
    static constexpr std::array all{"valid", "expired", "unknown", "none"};
};

/// A caller names what it wants, never an amount.
struct PriceRequest {
    QString plan{}; ///< A plan's id, or a price's.
    QString founderCode{};
    bool isFounder = false; ///< A founder keeps the rate for good, with no code.
};

struct PriceQuote {
    QString priceId;
    QString planId; ///< Empty for a price that only its product ties to the app.
    QString tier;
    QString productName;
    bool isFounder = false;
    FounderCode founderCode = FounderCode::None;
    std::optional<Price> price;           ///< Empty until the price is mirrored.
    std::optional<qint64> spotsRemaining; ///< Empty unless the plan is limited.
};

/// Throws InvalidInput if the app does not sell it. Does not set `spotsRemaining`: see spotsLeft().
PriceQuote lookUpPrice(const App& app, const PriceRequest& request, const Catalog& catalog, Instant now);

/// A limited plan's spots, less the app's users with access and the plan's open checkouts.
qint64 spotsLeft(const App& app, const Plan& plan, qint64 usersWithAccess, const QList<Checkout>& checkouts,
                 Instant now);

} // namespace billhook
