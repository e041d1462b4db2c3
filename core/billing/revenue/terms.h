#pragma once

#include "billing/catalog.h"
#include "billing/versions/version_order.h"

namespace billhook {

/// What a subscription was billed for, from one moment until its next terms.
struct Terms {
    Instant from{};
    bool counts = false; ///< The subscription was active or past due, so it counts towards MRR.
    QList<SubscriptionItem> items{};
    QStringList discountIds{};
    bool isEstimated = false;       ///< Inferred, because no version in the journal states these terms.
    QStringList laterDiscountIds{}; ///< The next terms' discounts, which may have begun during these.
    bool isLapse = false;           ///< Inferred only from a period that no invoice renewed.
};

/// A subscription's terms over its whole life, earliest first. They come from its versions, newest first, and
/// the periods of its invoice lines fill in the times that no event covers.
QList<Terms> termsOf(const QList<Version>& versions, const QList<Invoice>& invoices, const Catalog& catalog);

} // namespace billhook
