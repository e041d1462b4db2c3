#pragma once

#include "store/reported.h"
#include "sync/stripe_gateway.h"

namespace billhook {

/// Empty if the mirror agrees with this object of Stripe's. One that cannot be read is an Error.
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
    QStringList problems{}; ///< With any, there may be more disagreements than these.
};

/// Reads the whole account, and stores none of it. If Stripe stops answering, it gives what it has.
Comparison compareWithStripe(StripeGateway& stripe);

} // namespace billhook
