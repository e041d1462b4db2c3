#include "billing/revenue/invoiced_terms.h"

#include "billing/pricing.h"

#include <map>

namespace billhook {
namespace {

/// A period can begin a little after the one that it follows.
constexpr std::chrono::hours renewalSlack(1);

/// The lines of a subscription's invoices that begin at one moment.
struct BilledMoment {
    QList<InvoiceLine> regular{};
    QList<InvoiceLine> prorations{};
    QStringList discountIds{};
    bool isRenewal = true; ///< It bills only the items that are due, and so says nothing of the others.
};

bool isSameItem(const SubscriptionItem& a, const SubscriptionItem& b)
{
    return a.price.id == b.price.id && a.quantity == b.quantity;
}

bool hasSameInterval(const SubscriptionItem& a, const SubscriptionItem& b)
{
    return a.price.interval == b.price.interval && a.price.intervalCount == b.price.intervalCount;
}

/// Until its first invoice is paid, a subscription is incomplete, unless that was sent to be paid later. An
/// incomplete one expires after 23 hours, so one that is still owed or took longer is paid by a bank debit,
/// and was active meanwhile.
bool beginsOnlyWhenPaid(const Invoice& invoice)
{
    const bool isDebited =
        invoice.status == u"open"
        || (invoice.paidAt && invoice.created && *invoice.paidAt > *invoice.created + std::chrono::hours(24));
    return invoice.isFirst() && !invoice.dueDate && !isDebited;
}

class InvoiceReader {
public:
    InvoiceReader(const QList<Version>& versions, const Catalog& catalog) : m_catalog(catalog)
    {
        for (const Version& version : versions) {
            for (const SubscriptionItem& item : std::get<Subscription>(version.object).items)
                m_prices.insert(item.price.id, item.price);
        }
    }

    void add(const Invoice& invoice)
    {
        const bool waits = beginsOnlyWhenPaid(invoice);
        if (invoice.deleted || (invoice.isForChange() && invoice.status == u"void")
            || (waits && !invoice.isPaid()))
            return;
        for (const InvoiceLine& line : linesByPrice(invoice)) {
            if (!isLicensed(line, invoice))
                continue;
            const Instant start = *line.period.start;
            BilledMoment& moment = m_moments[waits ? std::max(start, invoice.paidAt.value_or(start)) : start];
            (line.proration ? moment.prorations : moment.regular) << line;
            if (line.proration)
                continue;
            moment.isRenewal = moment.isRenewal && invoice.isRenewal();
            moment.discountIds << line.discounts.keys() << invoice.discountIds;
            moment.discountIds.removeDuplicates();
        }
    }

    QList<Terms> terms() const
    {
        QList<Terms> all;
        Terms running{.isEstimated = true};
        for (auto moment = m_moments.begin(); moment != m_moments.end(); ++moment) {
            running.from = moment->first;
            moment->second.regular.isEmpty() ? prorate(running, moment->second)
                                             : renew(running, moment->second);
            all << running;
            const auto next = std::next(moment);
            all << lapsesOf(running, next == m_moments.end() ? Instant::max() : next->first - renewalSlack);
        }
        return all;
    }

private:
    Price priceOfLine(const InvoiceLine& line) const
    {
        Price price = m_catalog.prices.value(line.priceId, m_prices.value(line.priceId));
        if (!price.id.isEmpty())
            return price;
        // Of a price that is gone, only the length of its period says how often it is billed.
        const qint64 days =
            (*line.period.end - *line.period.start + std::chrono::hours(12)) / std::chrono::days(1);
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
        const Price price = priceOfLine(line);
        return !price.interval.isEmpty() && !price.metered
               && (isKnown || line.proration
                   || (line.period.end > invoice.created && !line.itemId.isEmpty()));
    }

    SubscriptionItem itemOf(const InvoiceLine& line) const
    {
        return {.price = priceOfLine(line), .quantity = line.quantity.value_or(1), .period = line.period};
    }

    void renew(Terms& running, const BilledMoment& moment) const
    {
        QList<SubscriptionItem> billed;
        // A period that was billed twice is still one subscription.
        for (const InvoiceLine& line : moment.regular) {
            if (std::ranges::none_of(billed, std::bind_front(isSameItem, itemOf(line))))
                billed << itemOf(line);
        }
        running.items.removeIf([&](const SubscriptionItem& item) {
            return !moment.isRenewal || item.period.end <= running.from + renewalSlack
                   || std::ranges::any_of(billed, std::bind_front(hasSameInterval, item));
        });
        running.counts =
            (running.counts && !running.items.isEmpty())
            || std::ranges::any_of(moment.regular, [](const InvoiceLine& line) { return line.amount > 0; });
        running.items << billed;
        running.discountIds = moment.discountIds;
    }

    /// A charge for the time that remains adds an item, and a credit for unused time takes one away.
    void prorate(Terms& running, const BilledMoment& moment) const
    {
        QList<SubscriptionItem>& items = running.items;
        for (const InvoiceLine& line : moment.prorations) {
            if (line.amount > 0)
                items << itemOf(line);
        }
        for (const InvoiceLine& line : moment.prorations) {
            const auto hasPrice = [&](const SubscriptionItem& item) { return item.price.id == line.priceId; };
            auto found = std::ranges::find_if(items, std::bind_front(isSameItem, itemOf(line)));
            found = found == items.end() ? std::ranges::find_if(items, hasPrice) : found;
            if (line.amount < 0 && found != items.end())
                items.erase(found);
        }
        running.counts = !items.isEmpty();
    }

    /// Ends the items whose periods end before `until`, and returns the terms after each such end.
    static QList<Terms> lapsesOf(Terms& running, Instant until)
    {
        const auto endOf = [](const SubscriptionItem& item) { return *item.period.end; };
        QList<Terms> lapses;
        while (!running.items.isEmpty()) {
            const Instant end = endOf(std::ranges::min(running.items, {}, endOf));
            if (end >= until)
                break;
            running.items.removeIf([&](const SubscriptionItem& item) { return endOf(item) == end; });
            Terms& lapse = lapses.emplace_back(running);
            lapse.from = std::max(end, running.from);
            lapse.counts = running.counts && !running.items.isEmpty();
            lapse.isLapse = true;
        }
        return lapses;
    }

    const Catalog& m_catalog;
    QHash<QString, Price> m_prices;
    std::map<Instant, BilledMoment> m_moments;
};

} // namespace

QList<Terms> invoicedTermsOf(const QList<Version>& versions, const QList<Invoice>& invoices,
                             const Catalog& catalog)
{
    const bool isUnpaid = recordOf(versions.first().object).status == u"unpaid";
    InvoiceReader reader(versions, catalog);
    for (const Invoice& invoice : invoices) {
        // Stripe goes on drafting invoices for an unpaid subscription.
        if (!isUnpaid || invoice.status != u"draft")
            reader.add(invoice);
    }
    return reader.terms();
}

} // namespace billhook
