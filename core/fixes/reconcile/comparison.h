#pragma once

#include "store/reported.h"
#include "sync/stripe_gateway.h"

namespace billhook {

/// Empty if the mirror agrees with this object of Stripe's. Throws an Error if the object cannot be parsed.
std::optional<store::Disagreement> disagreementOver(store::Database& db, const QJsonObject& atStripe,
                                                    Instant readAt);

/// An object that the mirror lacks or has out of date, ready to be stored.
struct Missed {
    Finding finding{};
    StripeGateway::Page page{};
};

struct Comparison {
    QList<store::Disagreement> disagreements{};
    QList<Missed> missed{};
    QStringList problems{}; ///< If not empty, `disagreements` may be incomplete.
};

/// Reads the whole account, and stores none of it. If Stripe stops answering, returns the results so far.
Comparison compareWithStripe(StripeGateway& stripe);

} // namespace billhook
