#include "billing/revenue/mrr.h"

#include "base/months.h"
#include "billing/plan_item.h"

#include <span>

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

using CustomerSpans = std::span<MrrSpan>;

bool isContinuedBy(const MrrSpan& span, const MrrSpan& next)
{
    return span.subscriptionId == next.subscriptionId && span.until == next.from;
}

/// Whether `begun` takes the place of `ended`, a little before or after that one's end.
bool isReplacement(const MrrSpan& ended, const MrrSpan& begun, const QTimeZone& zone)
{
    return ended.subscriptionId != begun.subscriptionId && ended.currency == begun.currency
           && begun.from > ended.from && std::chrono::abs(begun.from - *ended.until) <= std::chrono::days(1)
           && Month(begun.from, zone).name() == Month(*ended.until, zone).name();
}

/// Returns, for each span that follows on from another, the place of that other.
QHash<size_t, size_t> joinReplacements(CustomerSpans spans, const QTimeZone& zone)
{
    QHash<size_t, size_t> predecessors;
    QList<size_t> ends;
    std::multimap<Instant, size_t> beginnings;
    for (size_t i = 0; i < spans.size(); ++i) {
        if (i + 1 < spans.size() && isContinuedBy(spans[i], spans[i + 1]))
            predecessors[i + 1] = i;
        else if (spans[i].until)
            ends << i;
        if (i == 0 || spans[i - 1].subscriptionId != spans[i].subscriptionId)
            beginnings.emplace(spans[i].from, i);
    }
    for (const size_t end : std::as_const(ends)) {
        MrrSpan& ended = spans[end];
        const auto last = beginnings.upper_bound(*ended.until + std::chrono::days(1));
        const auto found =
            std::find_if(beginnings.lower_bound(*ended.until - std::chrono::days(1)), last,
                         [&](const auto& one) { return isReplacement(ended, spans[one.second], zone); });
        if (found == last)
            continue;
        ended.until = found->first;
        predecessors[found->second] = end;
        beginnings.erase(found);
    }
    return predecessors;
}

void carryValuesOver(CustomerSpans spans, const QHash<size_t, size_t>& predecessors)
{
    QList<size_t> followers = predecessors.keys();
    std::ranges::sort(followers, {}, [&](size_t i) { return spans[i].from; });
    for (const size_t i : std::as_const(followers)) {
        if (const MrrSpan& before = spans[predecessors[i]]; !spans[i].mrr && before.mrr) {
            spans[i].mrr = before.mrr;
            spans[i].isCarriedOver = true;
        }
    }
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

QList<MrrSpan> spansFrom(QList<MrrSpan> spans, Instant start)
{
    spans.removeIf([&](const MrrSpan& span) { return span.until && *span.until <= start; });
    for (MrrSpan& span : spans)
        span.from = std::max(span.from, start);
    return spans;
}

QList<MrrSpan> withoutFalseChurn(QList<MrrSpan> spans, const QTimeZone& zone)
{
    for (auto first = spans.begin(); first != spans.end();) {
        const auto last = std::find_if(
            first, spans.end(), [&](const MrrSpan& span) { return span.customerId != first->customerId; });
        const CustomerSpans own(&*first, static_cast<size_t>(last - first));
        if (own.size() > 1)
            carryValuesOver(own, joinReplacements(own, zone));
        first = last;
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
