#include "sandbox/billing/plan_changes.h"

#include "sandbox/billing/discounts.h"
#include "sandbox/billing/taxes.h"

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

/// A proration takes no discount of its own, so it starts from the discounted price.
qint64 discountedPriceOf(const ObjectStore& store, const Resource& subscription, const Resource& item)
{
    return afterPercentages(store, subscription, priceOf(store, item),
                            billableOf(store, subscription, item).amount);
}

void addProration(ObjectStore& store, const Resource& subscription, const Resource& item, qint64 wholeAmount,
                  qint64 from, const QString& words)
{
    if (item.number("current_period_end") <= from)
        return;
    const QString date = QLocale::c().toString(QDateTime::fromSecsSinceEpoch(from, Qt::UTC), u"dd MMM yyyy");
    Billable line = billableOf(store, subscription, item);
    line.amount = remainderOf(wholeAmount, item, from);
    line.description = words + line.description + " after " + date;
    line.period.start = from;
    line.proration = true;
    store.put(newInvoiceItem(store, subscription.customerId(), line), "invoiceitem.created");
}

bool isFree(const ObjectStore& store, const Resource& subscription)
{
    return std::ranges::all_of(subscription.children("items"), [&](const Resource& item) {
        return item.has("quantity") && billableOf(store, subscription, item).amount == 0;
    });
}

/// Flexible billing bills what a metered item has used when it is removed. Classic billing drops that.
void billRemovedUsage(ObjectStore& store, const Resource& before, const Resource& changed)
{
    if (isClassic(before) || before.is({"trialing", "paused"}))
        return;
    for (const Resource& item : before.children("items")) {
        if (item.has("quantity") || holdsTheSame(changed.children("items"), item))
            continue;
        if (const Billable usage = usageLine(store, before, item); usage.quantity > 0)
            store.put(newInvoiceItem(store, before.customerId(), usage), "invoiceitem.created");
    }
}

Resource beginTrial(ObjectStore& store, const Resource& before, Resource changed,
                    const ProrationOptions& options)
{
    prorate(store, before, {}, options);
    const qint64 start = before.is({"trialing"}) ? sharedPeriodOf(before).start : store.now();
    changed.set(
        {{"status", "trialing"}, {"trial_start", start}, {"billing_cycle_anchor", changed["trial_end"]}});
    setPeriod(changed, {start, changed.number("trial_end")});
    if (before.is({"trialing", "paused"}))
        return saveSubscription(store, changed);
    const QList<Billable> lines = periodLines(store, changed) + usageLines(store, before);
    return invoiceNow(store, changed, lines, options.collection);
}

Resource restartAndBill(ObjectStore& store, const Resource& before, Resource changed,
                        const ProrationOptions& options)
{
    prorate(store, before, {}, options);
    if (changed.is({"trialing"}))
        changed.set("status", "active");
    restartPeriods(store, changed);
    beginPeriods(store, changed);
    const QList<Billable> usage = before.is({"paused"}) ? QList<Billable>() : usageLines(store, before);
    const QList<Billable> lines = periodLines(store, changed) + usage;
    return invoiceNow(store, changed, lines, options.collection);
}

Resource applyChange(ObjectStore& store, Resource changed, const ProrationOptions& options)
{
    const Resource before = store.find(changed.id());
    if (changed["trial_end"] != before["trial_end"] && changed.number("trial_end") > store.now())
        return beginTrial(store, before, changed, options);

    const bool isRunning = !before.is({"trialing", "paused"});
    const bool endsTrial = before.is({"trialing"}) && changed.number("trial_end") <= store.now();
    if (options.restartsPeriod && before.is({"trialing"}) && !endsTrial)
        throw ApiError("The billing cycle cannot restart during a trial. Set trial_end=now as well.",
                       "billing_cycle_anchor");
    const bool newInterval = isRunning && hasNewInterval(store, before, changed);
    alignPeriods(store, before, changed);
    if (endsTrial && options.collection.behavior != Collection::Preview
        && endTrialWithoutMethod(store, changed))
        return store.find(changed.id());
    const bool becomesPaid = isRunning && isFree(store, before) && !isFree(store, changed);
    if (options.restartsPeriod || endsTrial || (isClassic(before) && (newInterval || becomesPaid)))
        return restartAndBill(store, before, changed, options);

    billRemovedUsage(store, before, changed);
    changed.set("items", arrayOf(prorate(store, before, changed.children("items"), options)));
    if ((options.proration == u"always_invoice" || newInterval) && !pendingItemsOf(store, changed).isEmpty())
        return invoiceNow(store, changed, {}, options.collection);
    return saveSubscription(store, changed);
}

/// What a subscription whose change waits for its invoice is stored as.
Resource withChangePending(const ObjectStore& store, const Resource& changed)
{
    Resource waiting = Resource(changed).copy(store.find(changed.id()),
                                              {"items", "billing_cycle_anchor", "trial_end", "status"});
    const auto ifChanged = [&](const char* key) {
        return changed[key] == waiting[key] ? QJsonValue() : changed[key];
    };
    const QJsonObject update{{"expires_at", store.now() + paymentWindow},
                             {"subscription_items", changed["items"]},
                             {"billing_cycle_anchor", ifChanged("billing_cycle_anchor")},
                             {"trial_end", ifChanged("trial_end")},
                             {"trial_from_plan", false},
                             {"cancel_at_period_end", QJsonValue()},
                             {"discount", QJsonValue()},
                             {"discounts", QJsonValue()},
                             {"metadata", QJsonValue()}};
    return waiting.set({{"pending_update", update}, {"_pending", changed.json()}});
}

} // namespace

bool hasNewInterval(const ObjectStore& store, const Resource& before, const Resource& changed)
{
    return std::ranges::any_of(changed.children("items"), [&](const Resource& item) {
        return std::ranges::none_of(before.children("items"), [&](const Resource& old) {
            return haveSameInterval(priceOf(store, item), priceOf(store, old));
        });
    });
}

Resources prorate(ObjectStore& store, const Resource& before, Resources after,
                  const ProrationOptions& options)
{
    if (options.proration == u"none" || before.is({"incomplete", "trialing", "paused"}))
        return after;
    const Period period = sharedPeriodOf(before);
    const qint64 from = options.prorationDate.value_or(store.now());
    if (options.prorationDate && (from < period.start || from > period.end))
        throw ApiError("The proration date must be within the subscription's current period.",
                       "proration_date");
    for (const Resource& item : before.children("items")) {
        if (!item.has("quantity") || holdsTheSame(after, item))
            continue;
        // Flexible billing credits a share of what was billed, and classic billing of the present price.
        const qint64 paid =
            isClassic(before) ? discountedPriceOf(store, before, item) : item.number("_billed");
        addProration(store, before, item, -paid, from, "Unused time on ");
    }
    for (Resource& item : after) {
        if (!item.has("quantity") || holdsTheSame(before.children("items"), item))
            continue;
        item.set("_billed", discountedPriceOf(store, before, item));
        addProration(store, before, item, item.number("_billed"), from, "Remaining time on ");
    }
    return after;
}

Resource changeSubscription(ObjectStore& store, Resource changed, const ProrationOptions& options)
{
    if (options.collection.behavior != Collection::Preview)
        requireTaxLocation(store, changed);
    const Resource before = store.find(changed.id());
    if (before.has("pending_update") && before["items"] != changed["items"]) {
        closeInvoice(store, before.text("latest_invoice"), "void");
        changed.unset({"pending_update", "_pending"});
    }
    if (options.collection.behavior != Collection::PendingIfIncomplete)
        return applyChange(store, changed, options);

    // A change whose payment goes through at once never shows as pending.
    const ObjectStore::Mark untried = store.mark();
    try {
        ProrationOptions atOnce = options;
        atOnce.collection.behavior = Collection::ErrorIfIncomplete;
        return applyChange(store, changed, atOnce);
    } catch (const ApiError& error) {
        if (error.type != u"card_error")
            throw;
    }
    store.rollBack(untried);
    return applyChange(store, changed, options);
}

Resource resumeSubscription(ObjectStore& store, Resource subscription, const QString& behavior,
                            const ProrationOptions& options)
{
    // An earlier resumption that was never paid gives way.
    if (subscription.has("_resumes") && store.find(subscription.text("latest_invoice")).is({"open"}))
        closeInvoice(store, subscription.text("latest_invoice"), "void");
    if (options.restartsPeriod)
        subscription.set("billing_cycle_anchor", store.now());
    setPeriod(subscription, {store.now(), store.now()});
    beginPeriods(store, subscription);
    QList<Billable> lines = periodLines(store, subscription);
    if (options.proration == u"none")
        lines.removeIf([](const Billable& line) { return line.proration; });
    return invoiceNow(store, subscription.set("_resumes", behavior), lines, options.collection);
}

Resource invoiceNow(ObjectStore& store, Resource subscription, const QList<Billable>& lines,
                    const Collection& collection)
{
    const Resource invoice = draftInvoice(store, subscription, "subscription_update", lines);
    const bool waits = collection.behavior == Collection::PendingIfIncomplete;
    saveSubscription(store, waits ? withChangePending(store, subscription) : subscription);
    billNow(store, invoice.id(), collection);
    return store.find(subscription.id());
}

} // namespace billhook::sandbox
