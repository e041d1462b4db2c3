#include "sandbox/life/plan_changes.h"

#include "sandbox/life/collection.h"
#include "sandbox/life/pricing.h"

#include <QDateTime>
#include <QLocale>

namespace billhook::sandbox {
namespace {

bool holdsTheSame(const Resources& items, const Resource& item)
{
    return std::ranges::any_of(items, [&](const Resource& other) {
        return other["price"] == item["price"] && other["quantity"] == item["quantity"];
    });
}

} // namespace

bool hasPendingItems(const ObjectStore& store, const Resource& subscription)
{
    return std::ranges::any_of(store.all("invoiceitem", subscription.customerId()),
                               [&](const Resource& item) {
                                   return !item.has("invoice") && item["_subscription"] == subscription.id();
                               });
}

Resources prorate(ObjectStore& store, const Resource& before, Resources after,
                  const ProrationOptions& proration)
{
    if (proration.proration == u"none" || before.is({"incomplete", "trialing", "paused"}))
        return after;
    const qint64 start = periodStartOf(before);
    const qint64 end = periodEndOf(before);
    const qint64 from = proration.prorationDate.value_or(store.now());
    if (from < start || from > end)
        throw ApiError("The proration date must be within the subscription's current period.",
                       "proration_date");
    const Resource coupon =
        store.find(store.find(before["discounts"][0].toString()).child("source").text("coupon"));
    const QString date = QLocale::c().toString(QDateTime::fromSecsSinceEpoch(from, Qt::UTC), u"dd MMM yyyy");

    const auto add = [&](const Resource& item, qint64 sign, const QString& words) {
        Billable line = billableOf(store, item);
        line.amount = sign * shareOf(item.number("_billed"), end - from, end - start);
        line.description = words + line.description + " after " + date;
        line.start = from;
        line.end = end;
        line.proration = true;
        store.put(newInvoiceItem(store, before.customerId(), line), "invoiceitem.created");
    };
    // In flexible billing, a credit is a share of what was billed, and not of the list price.
    for (const Resource& item : before.children("items")) {
        if (item.has("quantity") && !holdsTheSame(after, item))
            add(item, -1, "Unused time on ");
    }
    for (Resource& item : after) {
        if (!item.has("quantity") || holdsTheSame(before.children("items"), item))
            continue;
        // A proration takes no discount of its own, so it starts from the discounted price.
        const qint64 price = billableOf(store, item).amount;
        add(item.set("_billed", price - (coupon.has("amount_off") ? 0 : discountOn(price, coupon))), 1,
            "Remaining time on ");
    }
    return after;
}

Resource changeSubscription(ObjectStore& store, Resource changed, const ProrationOptions& proration)
{
    const Resource before = store.find(changed.id());
    const auto priceOf = [&](const Resource& subscription) {
        return store.find(subscription["items"][0]["price"].toString());
    };
    if (changed["trial_end"] != before["trial_end"] && changed.number("trial_end") > store.now()) {
        prorate(store, before, {}, proration);
        const qint64 start = before.is({"trialing"}) ? periodStartOf(before) : store.now();
        changed.set(
            {{"status", "trialing"}, {"trial_start", start}, {"billing_cycle_anchor", changed["trial_end"]}});
        setPeriod(changed, start, changed.number("trial_end"));
        return saveSubscription(store, changed);
    }

    const bool endsTrial = before.is({"trialing"}) && changed.number("trial_end") <= store.now();
    const bool newInterval =
        !haveSameInterval(priceOf(before), priceOf(changed)) && !before.is({"trialing", "paused"});
    if (proration.restartsPeriod && before.is({"trialing"}) && !endsTrial)
        throw ApiError("The billing cycle cannot restart during a trial. Set trial_end=now as well.",
                       "billing_cycle_anchor");
    if (proration.restartsPeriod || endsTrial || newInterval) {
        prorate(store, before, {}, proration);
        changed.set(
            {{"billing_cycle_anchor", store.now()}, {"status", endsTrial ? "active" : changed["status"]}});
        beginPeriod(store, changed);
        const QList<Billable> usage = before.is({"paused"}) ? QList<Billable>() : usageLines(store, before);
        return invoiceNow(store, changed, periodLines(store, changed) + usage, proration.payment);
    }

    changed.set("items", arrayOf(prorate(store, before, changed.children("items"), proration)));
    if (proration.proration == u"always_invoice" && hasPendingItems(store, changed))
        return invoiceNow(store, changed, {}, proration.payment);
    return saveSubscription(store, changed);
}

Resource invoiceNow(ObjectStore& store, Resource subscription, const QList<Billable>& lines,
                    const QString& paymentBehavior)
{
    const Resource invoice = draftInvoice(store, subscription, "subscription_update", lines);
    saveSubscription(store, subscription);
    billNow(store, invoice.id(), paymentBehavior);
    return store.find(subscription.id());
}

} // namespace billhook::sandbox
