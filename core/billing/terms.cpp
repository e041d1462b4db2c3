#include "billing/terms.h"

#include "billing/valuation.h"

#include <map>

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

/// The lines of a subscription's invoices that begin at one moment.
struct BilledMoment {
    QList<InvoiceLine> regular{};
    QList<InvoiceLine> prorations{};
    QStringList discountIds{};
    Instant paidUntil{};
};

class InvoiceReader {
public:
    InvoiceReader(const QList<Version>& versions, const Catalog& catalog) : m_catalog(catalog)
    {
        for (const Version& version : versions) {
            for (const SubscriptionItem& item : subscriptionIn(version).items)
                m_prices.insert(item.price.id, item.price);
        }
    }

    void add(const Invoice& invoice)
    {
        // Until its first invoice is paid, a subscription is incomplete, unless that was sent to be paid
        // later. An incomplete one expires after 23 hours, so one that is still owed or took longer is paid
        // by a bank debit, and was active meanwhile.
        const bool isDebited =
            invoice.status == u"open"
            || (invoice.paidAt && invoice.created && *invoice.paidAt > *invoice.created + 24h);
        const bool isFirst =
            invoice.billingReason == u"subscription_create" && !invoice.dueDate && !isDebited;
        const bool isVoidedChange =
            invoice.billingReason == u"subscription_update" && invoice.status == u"void";
        if (invoice.deleted || isVoidedChange || (isFirst && !invoice.isPaid()))
            return;
        for (const InvoiceLine& line : linesByPrice(invoice)) {
            if (!isLicensed(line, invoice))
                continue;
            const Instant start = *line.period.start;
            BilledMoment& moment =
                m_moments[isFirst ? std::max(start, invoice.paidAt.value_or(start)) : start];
            (line.proration ? moment.prorations : moment.regular) << line;
            moment.paidUntil = std::max(moment.paidUntil, *line.period.end);
            for (const QString& id :
                 line.proration ? QStringList() : line.discounts.keys() + invoice.discountIds) {
                if (!moment.discountIds.contains(id))
                    moment.discountIds << id;
            }
        }
    }

    /// Includes terms with `counts` false wherever a period ended and no other began.
    QList<Terms> terms() const
    {
        QList<Terms> all;
        Terms running{.isEstimated = true};
        for (auto moment = m_moments.begin(); moment != m_moments.end(); ++moment) {
            running.from = moment->first;
            follow(running, moment->second);
            all << running;
            const auto next = std::next(moment);
            if (const Instant end = moment->second.paidUntil;
                next == m_moments.end() || next->first > end + 1h)
                all << Terms{.from = end, .isEstimated = true};
        }
        return all;
    }

private:
    Price priceOf(const InvoiceLine& line) const
    {
        Price price = m_catalog.prices.value(line.priceId, m_prices.value(line.priceId));
        if (!price.id.isEmpty())
            return price;
        // Of a price that is gone, only the length of its period says how often it is billed.
        const qint64 days = (*line.period.end - *line.period.start + 12h) / 24h;
        price.id = line.priceId;
        price.interval = days < 28 ? "day" : "month";
        price.intervalCount = days < 28 ? std::max<qint64>(days, 1) : (days * 12 + 182) / 365;
        return price;
    }

    bool isLicensed(const InvoiceLine& line, const Invoice& invoice) const
    {
        if (line.priceId.isEmpty() || !line.period.start || line.period.end <= line.period.start)
            return false;
        // Usage is billed for a period that is over, and a one-off charge is for no item.
        const bool isKnown = m_catalog.prices.contains(line.priceId) || m_prices.contains(line.priceId);
        const Price price = priceOf(line);
        return !price.interval.isEmpty() && !price.metered
               && (isKnown || line.proration
                   || (line.period.end > invoice.created && !line.itemId.isEmpty()));
    }

    SubscriptionItem itemOf(const InvoiceLine& line) const
    {
        return {.price = priceOf(line), .quantity = line.quantity.value_or(1)};
    }

    void follow(Terms& running, const BilledMoment& moment) const
    {
        if (!moment.regular.isEmpty()) {
            running.items.clear();
            // A period that was billed twice is still one subscription.
            for (const InvoiceLine& line : moment.regular) {
                if (!running.items.contains(itemOf(line)))
                    running.items << itemOf(line);
            }
            running.counts =
                std::ranges::any_of(moment.regular, [](const InvoiceLine& line) { return line.amount > 0; });
            running.discountIds = moment.discountIds;
            return;
        }
        // A charge for the time that remains adds an item, and a credit for unused time takes one away.
        for (const InvoiceLine& line : moment.prorations) {
            if (line.amount > 0)
                running.items << itemOf(line);
        }
        for (const InvoiceLine& line : moment.prorations) {
            const auto hasPrice = [&](const SubscriptionItem& item) { return item.price.id == line.priceId; };
            if (line.amount >= 0 || running.items.removeOne(itemOf(line)))
                continue;
            if (const auto found = std::ranges::find_if(running.items, hasPrice);
                found != running.items.end())
                running.items.erase(found);
        }
        running.counts = !running.items.isEmpty();
    }

    const Catalog& m_catalog;
    QHash<QString, Price> m_prices;
    std::map<Instant, BilledMoment> m_moments;
};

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
    if (!estimated.isEmpty() && (newest.counts || estimated.last().from + 1h > newest.from))
        estimated.removeLast();
    estimated.removeIf([&](const Terms& terms) {
        // A renewal's event can be a little later than the period that it begins.
        const auto next = std::ranges::lower_bound(events, terms.from - 1min);
        const bool isTold = next != events.end() && *next <= terms.from + 2h;
        const bool isGapAfterAnEvent = terms.items.isEmpty() && next != events.begin();
        return isTold || isGapAfterAnEvent || terms.from >= newest.from;
    });
}

} // namespace

QList<Terms> termsOf(const QList<Version>& newestFirst, const QList<Invoice>& invoices,
                     const Catalog& catalog)
{
    const Subscription& newest = subscriptionIn(newestFirst.first());
    if (newest.status.startsWith(u"incomplete"))
        return {};
    QList<Terms> told = termsFromVersions(newestFirst, invoices);

    InvoiceReader reader(newestFirst, catalog);
    for (const Invoice& invoice : invoices) {
        // Stripe goes on drafting invoices for an unpaid subscription.
        if (newest.status != u"unpaid" || invoice.status != u"draft")
            reader.add(invoice);
    }
    QList<Terms> estimated = reader.terms();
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
        newestFirst.last().isCreation
        || std::ranges::count(invoices, "subscription_create", &Invoice::billingReason) > 0;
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
