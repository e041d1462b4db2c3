#pragma once

#include "billing/terms.h"
#include "billing/valuation.h"

namespace billhook {

/// A time during which one subscription was active or past due, and was worth the same.
struct MrrSpan {
    QString customerId{};
    QString subscriptionId{};
    QString appId{};
    QString currency{};
    QString priceId{}; ///< Of its plan.
    qint64 quantity = 1;
    Instant from{};
    MaybeInstant until{};
    std::optional<qint64> mrr{}; ///< Empty if it cannot be valued.
    bool isEstimated = false;

    bool holdsAt(Instant at) const { return from <= at && (!until || at < *until); }
    bool operator==(const MrrSpan&) const = default;
};

QList<MrrSpan> spansOf(const QList<Terms>& life, const Valuer& valuer, const QString& appId);

enum class Movement { New, Expansion, Contraction, Churn, Reactivation };
template <>
struct Names<Movement> {
    static constexpr std::array all{"new", "expansion", "contraction", "churn", "reactivation"};
};

/// A change in what one customer is worth a month, in one currency.
struct Move {
    Movement kind = Movement::New;
    Instant at{};
    Money amount{};
    QString customerId{};
    QString subscriptionId{};
};

/// The earliest first. What a customer gains and loses in the same second is one move, or none.
QList<Move> movesIn(const QList<MrrSpan>& spans);

} // namespace billhook
