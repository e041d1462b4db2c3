#include "billing/revenue/terms.h"

#include "billing/revenue/invoiced_terms.h"

namespace billhook {
namespace {

using namespace std::chrono_literals;

const Subscription& subscriptionIn(const Version& version)
{
    return std::get<Subscription>(version.object);
}

/// A bare object has no time. For all we know, it has been as it is since it was last billed or ended.
MaybeInstant lastSignOfChange(const Subscription& bare, const QList<Invoice>& invoices)
{
    const Period period = bare.items.value(0).period;
    MaybeInstant last = std::max(period.start, bare.endedAt);
    for (const Invoice& invoice : invoices) {
        for (const InvoiceLine& line : invoice.lines) {
            if (line.proration && line.period.start < period.end)
                last = std::max(last, line.period.start);
        }
    }
    return last;
}

/// An undated object from a file ranks oldest, but may be from any time. Events and reads tell their own time
/// better, so it counts only for a period before theirs.
QList<Version> withoutUndatedThatAreTold(QList<Version> newestFirst)
{
    MaybeInstant toldFrom;
    for (const Version& version : std::as_const(newestFirst))
        toldFrom = earliest(toldFrom, version.isCreation ? Instant() : subscriptionIn(version).stamp.at);
    newestFirst.removeIf([toldFrom, newestId = newestFirst.first().id](const Version& version) {
        const Subscription& held = subscriptionIn(version);
        return toldFrom && !held.stamp.at && version.id != newestId
               && held.items.value(0).period.start >= toldFrom;
    });
    return newestFirst;
}

QList<Terms> termsFromVersions(const QList<Version>& newestFirst, const QList<Invoice>& invoices)
{
    QList<Terms> all;
    for (const Version& version : QList(newestFirst.rbegin(), newestFirst.rend())) {
        const Subscription& held = subscriptionIn(version);
        const MaybeInstant told = held.stamp.at ? held.stamp.at : lastSignOfChange(held, invoices);
        const Instant from = std::max(told.value_or(held.created.value_or(Instant())),
                                      all.isEmpty() ? Instant() : all.last().from);
        all << Terms{from, held.status == u"active" || held.status == u"past_due", held.items,
                     held.discountIds};
    }
    return all;
}

bool endsWhatIsStillHeld(const Terms& before, const Terms& lapse, const Terms& newest)
{
    const auto isStillHeld = [&](const SubscriptionItem& item) {
        const auto hasPrice = [&](const SubscriptionItem& held) { return held.price.id == item.price.id; };
        return !lapse.items.contains(item) && std::ranges::any_of(newest.items, hasPrice);
    };
    return lapse.items.isEmpty() || std::ranges::any_of(before.items, isStillHeld);
}

/// What an event said is not second-guessed by an invoice.
void dropCoveredByEvents(QList<Terms>& estimated, const QList<Version>& versions, const Terms& newest)
{
    QList<Instant> events;
    for (const Version& version : versions) {
        if (const Stamp& stamp = subscriptionIn(version).stamp; !stamp.eventId.isEmpty() && stamp.at)
            events << *stamp.at;
    }
    std::ranges::sort(events);
    // Invoices that stop short of a subscription that is still running are only missing.
    while (estimated.size() > 1 && estimated.last().isLapse
           && (estimated.last().from + 1h > newest.from
               || (newest.counts
                   && endsWhatIsStillHeld(estimated[estimated.size() - 2], estimated.last(), newest))))
        estimated.removeLast();
    estimated.removeIf([&](const Terms& terms) {
        // A renewal's event can be a little later than the period that it begins.
        const auto next = std::ranges::lower_bound(events, terms.from - 1min);
        const bool isTold = next != events.end() && *next <= terms.from + 2h;
        const bool isGapAfterAnEvent = (terms.isLapse || terms.items.isEmpty()) && next != events.begin();
        return isTold || isGapAfterAnEvent || terms.from >= newest.from;
    });
}

} // namespace

QList<Terms> termsOf(const QList<Version>& versions, const QList<Invoice>& invoices, const Catalog& catalog)
{
    const QList<Version> newestFirst = withoutUndatedThatAreTold(versions);
    const Subscription& newest = subscriptionIn(newestFirst.first());
    if (newest.status.startsWith(u"incomplete"))
        return {};
    QList<Terms> told = termsFromVersions(newestFirst, invoices);

    QList<Terms> estimated = invoicedTermsOf(newestFirst, invoices, catalog);
    dropCoveredByEvents(estimated, newestFirst, told.last());

    QList<Terms> all = estimated + told;
    std::ranges::stable_sort(all, {}, &Terms::from);
    // A discount that came in the middle of a period is first seen in the next, and has its own start.
    for (qsizetype i = 0; i + 1 < all.size(); ++i) {
        if (all[i].isEstimated)
            all[i].laterDiscountIds = all[i + 1].discountIds;
    }

    // With no sign of its beginning, it is taken to have always been as it was first seen.
    const bool hasBeginning =
        newestFirst.last().isCreation || std::ranges::any_of(invoices, &Invoice::isFirst);
    const Instant start =
        std::max(newest.created, subscriptionIn(newestFirst.last()).trialEnd).value_or(all.first().from);
    const bool hadPaid =
        all.first().counts
        || (!all.first().isEstimated && subscriptionIn(newestFirst.last()).status == u"canceled");
    if (!hasBeginning && hadPaid && start < all.first().from)
        all.prepend(Terms{start, true, all.first().items, all.first().discountIds, true});

    if (const MaybeInstant end = newest.endedAt ? newest.endedAt : newest.cancelAt) {
        all.removeIf([&](const Terms& terms) { return terms.from >= *end; });
        all << Terms{.from = *end};
    }
    return all;
}

} // namespace billhook
