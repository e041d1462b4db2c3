#include "billing/mrr.h"

#include "billing/plan_item.h"

namespace billhook {
namespace {

QStringList discountsAt(const Terms& terms, const Valuer& valuer)
{
    QStringList ids = terms.discountIds;
    for (const QString& id : terms.laterDiscountIds) {
        if (!ids.contains(id) && valuer.discounts.value(id).start)
            ids << id;
    }
    return ids;
}

void append(QList<MrrSpan>& spans, const MrrSpan& span)
{
    if (span.until && *span.until <= span.from)
        return;
    if (!spans.isEmpty() && spans.last().until == span.from) {
        MrrSpan joined = span;
        joined.from = spans.last().from;
        joined.until = spans.last().until;
        if (joined == spans.last()) {
            spans.last().until = span.until;
            return;
        }
    }
    spans << span;
}

Movement movementBetween(qint64 before, qint64 after, bool hasPaidBefore)
{
    if (before == 0)
        return hasPaidBefore ? Movement::Reactivation : Movement::New;
    if (after == 0)
        return Movement::Churn;
    return after > before ? Movement::Expansion : Movement::Contraction;
}

} // namespace

QList<MrrSpan> spansOf(const QList<Terms>& life, const Valuer& valuer, const QString& appId)
{
    QList<Instant> changes = valuer.discountChanges();
    std::ranges::sort(changes);
    QList<MrrSpan> spans;
    for (qsizetype i = 0; i < life.size(); ++i) {
        const Terms& terms = life[i];
        const MaybeInstant end = i + 1 < life.size() ? MaybeInstant(life[i + 1].from) : std::nullopt;
        const SubscriptionItem* item =
            planItemOf(terms.items, findApp(valuer.catalog.apps, appId), valuer.catalog);
        const SubscriptionItem plan = item ? *item : SubscriptionItem();
        for (MaybeInstant from = terms.from; terms.counts && from && (!end || from < end);) {
            const auto change = std::ranges::upper_bound(changes, *from);
            const MaybeInstant until = earliest(end, change == changes.end() ? MaybeInstant() : *change);
            append(spans, {valuer.newest.customerId, valuer.newest.id, appId, valuer.currency(),
                           plan.price.id, plan.quantity.value_or(1), *from, until,
                           valuer.mrrOf(terms.items, discountsAt(terms, valuer), *from), terms.isEstimated});
            from = until;
        }
    }
    return spans;
}

QList<Move> movesIn(const QList<MrrSpan>& spans)
{
    struct Edge {
        const MrrSpan* span;
        Instant at;
        qint64 change;

        auto place() const { return std::tie(span->customerId, span->currency, at); }
    };
    std::vector<Edge> edges;
    for (const MrrSpan& span : spans) {
        edges.push_back({&span, span.from, span.mrr.value_or(0)});
        if (span.until)
            edges.push_back({&span, *span.until, -span.mrr.value_or(0)});
    }
    std::ranges::stable_sort(edges, [](const Edge& a, const Edge& b) { return a.place() < b.place(); });

    QList<Move> moves;
    qint64 worth = 0;
    bool hasPaid = false;
    for (size_t i = 0; i < edges.size();) {
        const Edge& first = edges[i];
        const MrrSpan& span = *first.span;
        if (i == 0 || edges[i - 1].span->customerId != span.customerId
            || edges[i - 1].span->currency != span.currency) {
            worth = 0;
            hasPaid = false;
        }
        const qint64 before = worth;
        for (; i < edges.size() && edges[i].place() == first.place(); ++i)
            worth += edges[i].change;
        if (worth != before)
            moves << Move{movementBetween(before, worth, hasPaid), first.at,
                          Money{worth - before, span.currency}, span.customerId, span.subscriptionId};
        hasPaid = hasPaid || worth > 0;
    }
    std::ranges::stable_sort(moves, {}, &Move::at);
    return moves;
}

} // namespace billhook
