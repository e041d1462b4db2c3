#include "billing/valuation.h"

namespace billhook {
namespace {

Fraction periodsInAMonth(const Price& price)
{
    static const QHash<QString, qint64> inAYear{{"day", 365}, {"week", 52}, {"month", 12}, {"year", 1}};
    if (!inAYear.contains(price.interval))
        return Fraction::unknown();
    return Fraction(inAYear[price.interval]) / 12 / price.intervalCount;
}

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

/// One licensed item, on its way from its list price to what is paid.
struct ValuedItem {
    const Price* price;
    QStringList discountIds;
    Fraction monthly;
};

Fraction monthlyBilled(const Valuer& valuer, const Price& price, qint64 quantity)
{
    Fraction value = monthlyListValue(price, quantity, valuer.currency());
    for (const Invoice& invoice : value.isKnown() ? QList<Invoice>() : valuer.invoices) {
        for (const InvoiceLine& line : linesByPrice(invoice)) {
            if (line.priceId == price.id && line.quantity.value_or(1) == quantity && !line.proration
                && line.amount > 0)
                value = Fraction(line.amount) * periodsInAMonth(price);
        }
    }
    return value;
}

/// For a discount whose coupon is not known: the share that it takes off that price, if it recurs.
Fraction shareByInvoices(const Valuer& valuer, const QString& discountId, const QString& priceId)
{
    QSet<QString> invoicesWithIt;
    Fraction share;
    for (const Invoice& invoice : valuer.invoices) {
        for (const InvoiceLine& line : invoice.lines) {
            if (line.discounts.value(discountId) <= 0)
                continue;
            invoicesWithIt << invoice.id;
            if (line.priceId == priceId)
                share = Fraction(line.discounts[discountId]) / line.amount;
        }
    }
    const bool isStillThere = valuer.newest.discountIds.contains(discountId)
                              || std::ranges::any_of(valuer.newest.items, [&](const SubscriptionItem& item) {
                                     return item.discountIds.contains(discountId);
                                 });
    if (invoicesWithIt.isEmpty() && isStillThere)
        return Fraction::unknown();
    const bool recurs = isStillThere || invoicesWithIt.size() > 1 || valuer.discounts.value(discountId).end;
    return recurs ? share : Fraction();
}

/// The share of these items' value that a coupon takes.
Fraction shareByCoupon(const Coupon& coupon, const QList<ValuedItem*>& items, const QString& currency)
{
    if (coupon.isOnce)
        return {};
    if (!coupon.percentOff.isEmpty())
        return Fraction::fromDecimal(coupon.percentOff) / 100;
    if (!coupon.amountsOff.contains(currency))
        return Fraction::unknown();
    Fraction whole;
    for (const ValuedItem* item : items)
        whole = whole + item->monthly;
    if (!whole.isPositive())
        return {};
    const Fraction share =
        Fraction(coupon.amountsOff[currency]) * periodsInAMonth(*items.first()->price) / whole;
    return (share - 1).isPositive() ? 1 : share;
}

void applyDiscount(const Valuer& valuer, const QString& id, QList<ValuedItem*> items, Instant at)
{
    const Discount discount = valuer.discounts.value(id);
    if ((discount.start && *discount.start > at) || (discount.end && *discount.end <= at))
        return;
    const std::optional<Coupon>& coupon = discount.coupon;
    if (coupon && !coupon->products.isEmpty())
        items.removeIf(
            [&](const ValuedItem* item) { return !coupon->products.contains(item->price->productId()); });
    const Fraction share = coupon ? shareByCoupon(*coupon, items, valuer.currency()) : Fraction::unknown();
    for (ValuedItem* item : std::as_const(items))
        item->monthly =
            item->monthly
            * (Fraction(1) - (share.isKnown() ? share : shareByInvoices(valuer, id, item->price->id)));
}

/// Only an invoice says how much tax a price includes: the one of the period that had begun by then.
Fraction shareBeforeTax(const QList<Invoice>& invoices, Instant at)
{
    std::optional<Fraction> share;
    for (const Invoice& invoice : invoices) {
        const Fraction gross = Fraction(invoice.total) - invoice.addedTax;
        const bool isRegular = invoice.isRenewal() || invoice.billingReason == u"subscription_create";
        if (isRegular && gross.isPositive() && (!share || invoice.created <= at + std::chrono::hours(2)))
            share = (Fraction(invoice.total) - invoice.tax) / gross;
    }
    return share.value_or(1);
}

} // namespace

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

Fraction monthlyListValue(const Price& price, qint64 quantity, const QString& currency)
{
    if (price.divideBy > 1)
        quantity = quantity / price.divideBy + (price.roundsUp && quantity % price.divideBy != 0 ? 1 : 0);
    const Pricing pricing = price.pricing.value(currency);
    const Fraction amount = pricing.tiers.isEmpty()
                                ? Fraction::fromDecimal(pricing.unit) * quantity
                                : tieredAmount(pricing.tiers, price.isGraduated, quantity);
    return amount * periodsInAMonth(price);
}

std::optional<qint64> Valuer::mrrOf(const QList<SubscriptionItem>& items, QStringList discountIds,
                                    Instant at) const
{
    QList<ValuedItem> valued;
    for (const SubscriptionItem& item : items) {
        const Price& mirrored = catalog.current(item.price);
        const Price& price = mirrored.interval.isEmpty() ? item.price : mirrored;
        if (!price.metered)
            valued << ValuedItem{&price, item.discountIds,
                                 monthlyBilled(*this, price, item.quantity.value_or(1))};
    }

    // Item discounts apply first. A customer's discount applies only if the subscription has none.
    QList<ValuedItem*> all;
    for (ValuedItem& item : valued) {
        all << &item;
        for (const QString& id : std::as_const(item.discountIds))
            applyDiscount(*this, id, {&item}, at);
    }
    for (const Discount& discount : discountIds.isEmpty() ? discounts.values() : QList<Discount>()) {
        if (discount.isCustomers)
            discountIds << discount.id;
    }
    for (const QString& id : std::as_const(discountIds))
        applyDiscount(*this, id, all, at);

    Fraction sum;
    for (const ValuedItem& item : std::as_const(valued))
        sum = sum + item.monthly;
    return items.isEmpty() ? std::nullopt : (sum * shareBeforeTax(invoices, at)).rounded();
}

QList<Instant> Valuer::discountChanges() const
{
    QList<Instant> times;
    for (const Discount& discount : discounts) {
        for (const MaybeInstant at : {discount.start, discount.end}) {
            if (at)
                times << *at;
        }
    }
    return times;
}

QString Valuer::currency() const
{
    return newest.currency.isEmpty() ? newest.items.value(0).price.currency : newest.currency;
}

} // namespace billhook
