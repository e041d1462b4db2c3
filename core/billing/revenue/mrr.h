#pragma once

#include "billing/revenue/terms.h"
#include "billing/revenue/valuation.h"

#include <QTimeZone>

namespace billhook {

/// A period during which one subscription was active or past due, and its MRR did not change.
struct MrrSpan {
    QString customerId{};
    QString subscriptionId{};
    QString appId{};
    QString currency{};
    QString priceId{}; ///< The price of the subscription's plan.
    qint64 quantity = 1;
    Instant from{};
    MaybeInstant until{};
    std::optional<qint64> mrr{}; ///< Empty if the subscription cannot be valued.
    bool isEstimated = false;
    bool isCarriedOver = false; ///< It cannot be valued, so `mrr` is the last value before it.

    bool holdsAt(Instant at) const { return from <= at && (!until || at < *until); }
    bool operator==(const MrrSpan&) const = default;
};

QList<MrrSpan> spansOf(const QList<Terms>& life, const Valuer& valuer, const QString& appId);

/// The spans, or their parts, from `start` on.
QList<MrrSpan> spansFrom(QList<MrrSpan> spans, Instant start);

/// Keeps a customer who stayed from counting as churn. A subscription that is replaced within a day, in one
/// month, ends just as the new one begins. What cannot be valued keeps the value from before. `spans` are
/// sorted by customer, subscription and time.
QList<MrrSpan> withoutFalseChurn(QList<MrrSpan> spans, const QTimeZone& zone);

enum class Movement { New, Expansion, Contraction, Churn, Reactivation };
template <>
struct Names<Movement> {
    static constexpr std::array all{"new", "expansion", "contraction", "churn", "reactivation"};
};

/// A change in one customer's MRR, in one currency.
struct Move {
    Movement kind = Movement::New;
    Instant at{};
    Money amount{};
    QString customerId{};
    QString subscriptionId{};
};

/// Earliest first. A customer's gains and losses in the same second are netted into one move, or none.
QList<Move> movesIn(const QList<MrrSpan>& spans);

} // namespace billhook
