#include "billing/revenue/valuation.h"

namespace billhook {
namespace {

/// One licensed item, on its way from its list price to what is paid.
struct ValuedItem {
    const Price* price;
    QStringList discountIds;
    Fraction monthly;
};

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

/// Events do not say which products a coupon is for, but an invoice shows the lines that it passed over.
bool wasPassedOver(const QList<Invoice>& invoices, const QString& discountId, const QString& priceId)
{
    bool isPassedOver = false;
    for (const Invoice& invoice : invoices) {
        const auto hasShare = [&](const InvoiceLine& line) { return line.discounts.value(discountId) > 0; };
        const bool wasUsed = std::ranges::any_of(invoice.lines, hasShare);
        for (const InvoiceLine& line : invoice.lines) {
            if (line.priceId == priceId && !line.proration && line.amount > 0
                && (wasUsed || line.discounts.contains(discountId)))
                isPassedOver = !hasShare(line);
        }
    }
    return isPassedOver;
}

void applyDiscount(const Valuer& valuer, const QString& id, QList<ValuedItem*> items, Instant at)
{
    const Discount discount = valuer.discounts.value(id);
    if ((discount.start && *discount.start > at) || (discount.end && *discount.end <= at))
        return;
    const std::optional<Coupon>& coupon = discount.coupon;
    items.removeIf([&](const ValuedItem* item) {
        return coupon && !coupon->products.isEmpty() ? !coupon->products.contains(item->price->productId())
                                                     : wasPassedOver(valuer.invoices, id, item->price->id);
    });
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
        const bool isRegular = invoice.isRenewal() || invoice.isFirst();
        if (isRegular && gross.isPositive() && (!share || invoice.created <= at + std::chrono::hours(2)))
            share = (Fraction(invoice.total) - invoice.tax) / gross;
    }
    return share.value_or(1);
}

} // namespace

std::optional<qint64> Valuer::mrrOf(const QList<SubscriptionItem>& items, QStringList discountIds,
                                    Instant at) const
{
    QList<ValuedItem> valued;
    for (const SubscriptionItem& item : items) {
        const Price& price = priceOf(item, catalog);
        if (!price.metered)
            valued << ValuedItem{&price, item.discountIds,
                                 periodAmountOf(item, currency(), invoices, catalog)
                                     * periodsInAMonth(price)};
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

} // namespace billhook
