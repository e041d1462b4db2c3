#pragma once

#include "billing/catalog.h"
#include "billing/version_order.h"

namespace billhook {

/// What a subscription was billed for, from one moment until its next terms.
struct Terms {
    Instant from{};
    bool counts = false; ///< It was active or past due.
    QList<SubscriptionItem> items{};
    QStringList discountIds{};
    bool isEstimated = false;       ///< No version in the journal says so.
    QStringList laterDiscountIds{}; ///< Those of the next terms, which may have begun during these.
};

/// A subscription's whole life, the earliest first. Its versions say what they can, and the periods of its
/// invoices' lines fill in the times that no event told of.
QList<Terms> termsOf(const QList<Version>& newestFirst, const QList<Invoice>& invoices,
                     const Catalog& catalog);

} // namespace billhook
