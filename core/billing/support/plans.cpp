#include "billing/support/plans.h"

#include "billing/pricing.h"

namespace billhook {
namespace {

using What = ScheduledChange::What;

const ScheduledChange* scheduledIn(const RunningPlan& plan, What what)
{
    const auto found = std::ranges::find(plan.scheduled, what, &ScheduledChange::what);
    return found == plan.scheduled.end() ? nullptr : &*found;
}

/// A customer's own discount applies only if the subscription has none.
QStringList discountIdsOf(const Subscription& subscription, const QHash<QString, Discount>& discounts)
{
    QStringList ids;
    for (const SubscriptionItem& item : subscription.items)
        ids << item.discountIds;
    for (const Discount& discount : discounts) {
        if (discount.isCustomers && !discount.deleted && subscription.discountIds.isEmpty())
            ids << discount.id;
    }
    ids << subscription.discountIds;
    ids.removeDuplicates();
    return ids;
}

bool isSpent(const Discount& discount, const QList<Invoice>& invoices)
{
    return discount.coupon && discount.coupon->isOnce
           && std::ranges::any_of(invoices, [&](const Invoice& invoice) {
                  return invoice.discount > 0 && invoice.discountIds.contains(discount.id);
              });
}

Instant periodEndAfter(const SubscriptionItem& item, Instant time)
{
    const Price& price = item.price;
    const int count = static_cast<int>(std::clamp<qint64>(price.intervalCount, 1, 9999));
    const QDateTime first = toUtc(*item.period.end);
    QDateTime end = first;
    for (int n = count; end < toUtc(time); n += count) {
        if (price.interval == u"day" || price.interval == u"week")
            end = first.addDays(qint64(n) * (price.interval == u"week" ? 7 : 1));
        else
            end = price.interval == u"year" ? first.addYears(n) : first.addMonths(n);
    }
    return fromUnix(end.toSecsSinceEpoch());
}

/// With items of different intervals, an invoice has only those whose period ends then.
QList<SubscriptionItem> itemsBilledAt(const RunningPlan& plan, Instant at)
{
    if (const ScheduledChange* change = scheduledIn(plan, What::PlanChange); change && change->at <= at)
        return change->items;
    QList<SubscriptionItem> items = plan.held.subscription.items;
    if (plan.held.state != State::Paused && plan.held.state != State::Trialing)
        items.removeIf([&](const SubscriptionItem& item) { return item.period.end > at; });
    return items;
}

struct BilledItem {
    SubscriptionItem item;
    Fraction amount;
};

void applyDiscount(const Discount& discount, const RunningPlan& plan, QList<BilledItem>& billed)
{
    const Coupon& coupon = *discount.coupon;
    const bool isWhole = discount.isCustomers || plan.held.subscription.discountIds.contains(discount.id);
    const auto applies = [&](const SubscriptionItem& item) {
        return (isWhole || item.discountIds.contains(discount.id))
               && (coupon.products.isEmpty() || coupon.products.contains(item.price.productId()));
    };
    Fraction whole;
    for (const BilledItem& one : std::as_const(billed))
        whole = whole + (applies(one.item) ? one.amount : 0);
    if (!whole.isPositive())
        return;
    const Fraction share = coupon.percentOff.isEmpty()
                               ? Fraction(coupon.amountsOff.value(currencyOf(plan.held.subscription))) / whole
                               : Fraction::fromDecimal(coupon.percentOff) / 100;
    for (BilledItem& one : billed) {
        if (applies(one.item))
            one.amount = (share - 1).isPositive() ? 0 : one.amount * (Fraction(1) - share);
    }
}

std::optional<qint64> sumOf(const QList<BilledItem>& billed)
{
    Fraction sum;
    for (const BilledItem& one : billed)
        sum = sum + one.amount;
    return sum.rounded();
}

Fraction lastTaxRate(const QList<Invoice>& invoices)
{
    Fraction rate;
    for (const Invoice& invoice : invoices) {
        if (const Fraction net = Fraction(invoice.total) - invoice.addedTax;
            (invoice.isRenewal() || invoice.isFirst()) && net.isPositive())
            rate = Fraction(invoice.addedTax) / net;
    }
    return rate;
}

} // namespace

RunningPlan runningPlanOf(const SubscriptionState& held, const QList<ScheduledChange>& fromSchedule,
                          const QHash<QString, Discount>& discounts, const QList<Invoice>& invoices,
                          Instant now)
{
    const Subscription& subscription = held.subscription;
    RunningPlan plan{held, fromSchedule};
    if (held.endsAt && !scheduledIn(plan, What::Cancellation))
        plan.scheduled << ScheduledChange{What::Cancellation, held.endsAt};
    if (subscription.collectionResumesAt)
        plan.scheduled << ScheduledChange{What::Resumption, subscription.collectionResumesAt};
    std::ranges::stable_sort(plan.scheduled, {}, &ScheduledChange::at);

    for (const QString& id : discountIdsOf(subscription, discounts)) {
        Discount discount = discounts.value(id);
        discount.id = id;
        if ((!discount.end || *discount.end > now) && !isSpent(discount, invoices))
            plan.discounts << discount;
    }
    return plan;
}

MaybeInstant nextBillingOf(const RunningPlan& plan)
{
    const Subscription& subscription = plan.held.subscription;
    const ScheduledChange* resumption = scheduledIn(plan, What::Resumption);
    const MaybeInstant resumesAt = resumption ? resumption->at : MaybeInstant();
    if (subscription.status == u"incomplete" || (subscription.collectionPaused && !resumesAt))
        return std::nullopt;

    MaybeInstant at;
    for (const SubscriptionItem& item : subscription.items) {
        // Each invoice until collection resumes is voided.
        if (item.period.end)
            at = earliest(at, subscription.collectionPaused ? periodEndAfter(item, *resumesAt)
                                                            : *item.period.end);
    }
    if (subscription.status == u"paused")
        at = resumesAt;
    const ScheduledChange* ending = scheduledIn(plan, What::Cancellation);
    return ending && ending->at <= at ? std::nullopt : at;
}

std::optional<NextInvoice> estimateNextInvoice(const RunningPlan& plan, const QList<Invoice>& invoices,
                                               const Money& balance, const Catalog& catalog)
{
    const MaybeInstant at = nextBillingOf(plan);
    if (!at)
        return std::nullopt;
    const QString currency = currencyOf(plan.held.subscription);
    NextInvoice next{plan.held.subscription.id, *at};
    QList<BilledItem> billed;
    for (const SubscriptionItem& item : itemsBilledAt(plan, *at)) {
        next.hasUsage |= item.price.metered;
        if (!item.price.metered)
            billed << BilledItem{item, periodAmountOf(item, currency, invoices, catalog)};
    }
    const std::optional<qint64> subtotal = sumOf(billed);
    for (const Discount& discount : plan.discounts) {
        if (discount.coupon && (!discount.end || *discount.end > *at))
            applyDiscount(discount, plan, billed);
    }
    const std::optional<qint64> net = sumOf(billed);
    const std::optional<qint64> total = (Fraction(net.value_or(0)) * (lastTaxRate(invoices) + 1)).rounded();
    const std::optional<qint64> due =
        checkedSum(total.value_or(0), balance.currency == currency ? balance.minor : 0);
    if (!subtotal || !net || !total || !due)
        return std::nullopt;

    next.amountDue = {std::max<qint64>(*due, 0), currency};
    next.subtotal = *subtotal;
    next.discount = *subtotal - *net;
    next.tax = *total - *net;
    next.credit = *total - next.amountDue.minor;
    return next;
}

} // namespace billhook
