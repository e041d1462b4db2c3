#include "billing/pricing.h"

namespace billhook {
namespace {

Fraction tieredAmount(const QList<PriceTier>& tiers, bool isGraduated, qint64 quantity)
{
    const auto orZero = [](const QString& text) {
        return text.isEmpty() ? Fraction() : Fraction::fromDecimal(text);
    };
    Fraction sum;
    qint64 below = 0;
    for (const PriceTier& tier : tiers) {
        const qint64 reached = std::min(quantity, tier.upTo.value_or(quantity));
        const Fraction unit = orZero(tier.unit);
        sum = (isGraduated ? sum + unit * (reached - below) : unit * quantity) + orZero(tier.flat);
        if (reached == quantity)
            return sum;
        below = reached;
    }
    return Fraction::unknown();
}

qint64 packagesIn(const Price& price, qint64 quantity)
{
    if (price.divideBy <= 1)
        return quantity;
    return quantity / price.divideBy + (price.roundsUp && quantity % price.divideBy != 0 ? 1 : 0);
}

/// The latest line for this quantity, else the latest for another. Tiers do not scale, so they need the same.
Fraction invoicedAmountOf(const Price& price, qint64 quantity, const QList<Invoice>& invoices)
{
    Fraction same = Fraction::unknown();
    Fraction scaled = Fraction::unknown();
    for (const Invoice& invoice : invoices) {
        for (const InvoiceLine& line : linesByPrice(invoice)) {
            if (line.priceId != price.id || line.proration || line.amount <= 0)
                continue;
            const qint64 billed = line.quantity.value_or(1);
            if (billed == quantity)
                same = line.amount;
            else if (!price.isTiered && !price.currency.isEmpty())
                scaled = Fraction(line.amount) * packagesIn(price, quantity) / packagesIn(price, billed);
        }
    }
    return same.isKnown() ? same : scaled;
}

} // namespace

QString currencyOf(const Subscription& subscription)
{
    return subscription.currency.isEmpty() ? subscription.items.value(0).price.currency
                                           : subscription.currency;
}

Fraction periodsInAMonth(const Price& price)
{
    static const QHash<QString, qint64> inAYear{{"day", 365}, {"week", 52}, {"month", 12}, {"year", 1}};
    if (!inAYear.contains(price.interval))
        return Fraction::unknown();
    return Fraction(inAYear[price.interval]) / 12 / price.intervalCount;
}

Fraction listAmountOf(const Price& price, qint64 quantity, const QString& currency)
{
    const qint64 units = packagesIn(price, quantity);
    const Pricing pricing = price.pricing.value(currency);
    return pricing.tiers.isEmpty() ? Fraction::fromDecimal(pricing.unit) * units
                                   : tieredAmount(pricing.tiers, price.isGraduated, units);
}

Fraction monthlyListValue(const Price& price, qint64 quantity, const QString& currency)
{
    return listAmountOf(price, quantity, currency) * periodsInAMonth(price);
}

const Price& priceOf(const SubscriptionItem& item, const Catalog& catalog)
{
    const Price& mirrored = catalog.current(item.price);
    return mirrored.interval.isEmpty() ? item.price : mirrored;
}

Fraction periodAmountOf(const SubscriptionItem& item, const QString& currency, const QList<Invoice>& invoices,
                        const Catalog& catalog)
{
    const Price& price = priceOf(item, catalog);
    const qint64 quantity = item.quantity.value_or(1);
    const Fraction listed = listAmountOf(price, quantity, currency);
    return listed.isKnown() ? listed : invoicedAmountOf(price, quantity, invoices);
}

QList<InvoiceLine> linesByPrice(const Invoice& invoice)
{
    QList<InvoiceLine> lines;
    for (const InvoiceLine& line : invoice.lines) {
        const auto same = std::ranges::find_if(lines, [&](const InvoiceLine& other) {
            return !line.proration && !other.proration && other.priceId == line.priceId
                   && other.period == line.period;
        });
        if (same == lines.end()) {
            lines << line;
            continue;
        }
        same->quantity = checkedSum(same->quantity.value_or(0), line.quantity.value_or(0));
        same->amount = checkedSum(same->amount, line.amount).value_or(0);
        same->discounts.insert(line.discounts);
    }
    return lines;
}

} // namespace billhook
