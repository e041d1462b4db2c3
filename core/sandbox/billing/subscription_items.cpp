#include "sandbox/billing/subscription_items.h"

#include "sandbox/arithmetic.h"
#include "sandbox/billing/discounts.h"

#include <QSet>

namespace billhook::sandbox {
namespace {

/// `_whole_start` is where a short period would have begun if it were whole.
void setItemPeriod(Resource& item, const Period& period, qint64 wholeStart)
{
    item.set({{"current_period_start", period.start},
              {"current_period_end", period.end},
              {"_whole_start", wholeStart < period.start ? wholeStart : QJsonValue()}});
}

void beginItemPeriod(const ObjectStore& store, const Resource& subscription, Resource& item)
{
    const Period whole =
        periodAround(store.now(), subscription.number("billing_cycle_anchor"), priceOf(store, item));
    setItemPeriod(item, {store.now(), whole.end}, whole.start);
}

void changeItems(Resource& subscription, const std::function<void(Resource&)>& change)
{
    Resources items = subscription.children("items");
    std::ranges::for_each(items, change);
    subscription.set("items", arrayOf(items));
    if (subscription.flag("cancel_at_period_end"))
        subscription.set("cancel_at", sharedPeriodOf(subscription).end);
}

void requireCompatible(const Resource& subscription, const Resource& price, const Resource& other)
{
    if (isClassic(subscription) && !haveSameInterval(price, other))
        throw ApiError(
            "All prices on a subscription must have the same interval, unless its billing_mode is flexible.",
            "items");
    if (!intervalsAlign(price, other))
        throw ApiError("Each price's interval must be a multiple of the shortest on the subscription.",
                       "items");
}

} // namespace

bool isClassic(const Resource& subscription)
{
    return subscription.child("billing_mode")["type"] == "classic";
}

Resource priceOf(const ObjectStore& store, const Resource& item)
{
    return store.find(item.text("price"));
}

Resource newItem(ObjectStore& store, const Resource& price, std::optional<qint64> quantity,
                 const QString& param)
{
    if (!price.has("recurring"))
        throw ApiError("The price specified is set to `type=one_time` but this field only accepts prices "
                       "with `type=recurring`.",
                       param);
    if (isMetered(price) && quantity)
        throw ApiError("Quantity should not be specified where usage_type is `metered`.", param);
    return store.make(
        "subscription_item", "si",
        {{"price", price.id()}, {"quantity", isMetered(price) ? QJsonValue() : quantity.value_or(1)}});
}

void setItems(const ObjectStore& store, Resource& subscription, Resources items)
{
    const int most = isClassic(subscription) ? 20 : 100;
    if (items.isEmpty() || items.size() > most)
        throw ApiError(QString("A subscription must have from 1 to %1 items.").arg(most), "items");
    const Resource first = priceOf(store, items.first());
    const QJsonValue usual = store.find(subscription.customerId())["currency"];
    const QString currency = subscription["currency"].toString(usual.toString(first.text("currency")));
    QSet<QString> prices;
    for (Resource& item : items) {
        const Resource price = priceOf(store, item);
        if (!priceIn(price, currency).has("id") || usual.toString(currency) != currency)
            throw ApiError("You cannot combine currencies on a single customer.", "items");
        requireCompatible(subscription, price, first);
        if (prices.contains(price.id()))
            throw ApiError("Cannot add multiple subscription items with the same price: " + price.id(),
                           "items");
        prices << price.id();
        item.set("subscription", subscription.id());
    }
    subscription.set({{"items", arrayOf(items)}, {"currency", currency}});
}

Period sharedPeriodOf(const Resource& subscription)
{
    Period shared{0, lastPeriodEndOf(subscription)};
    for (const Resource& item : subscription.children("items"))
        shared = {std::max(shared.start, item.number("current_period_start")),
                  std::min(shared.end, item["current_period_end"].toInteger(shared.end))};
    return shared;
}

qint64 lastPeriodEndOf(const Resource& subscription)
{
    qint64 last = 0;
    for (const Resource& item : subscription.children("items"))
        last = std::max(last, item.number("current_period_end"));
    return last;
}

void setPeriod(Resource& subscription, const Period& period)
{
    changeItems(subscription, [&](Resource& item) { setItemPeriod(item, period, period.start); });
}

void beginPeriods(const ObjectStore& store, Resource& subscription)
{
    changeItems(subscription, [&](Resource& item) {
        if (item.number("current_period_end") <= store.now())
            beginItemPeriod(store, subscription, item);
    });
}

void restartPeriods(const ObjectStore& store, Resource& subscription)
{
    setPeriod(subscription.set("billing_cycle_anchor", store.now()),
              {sharedPeriodOf(subscription).start, store.now()});
}

void alignPeriods(const ObjectStore& store, const Resource& before, Resource& subscription)
{
    const Resources earlier = before.children("items");
    changeItems(subscription, [&](Resource& item) {
        const auto alike = std::ranges::find_if(earlier, [&](const Resource& other) {
            return before.is({"trialing", "paused"})
                   || haveSameInterval(priceOf(store, item), priceOf(store, other));
        });
        if (alike == earlier.end())
            beginItemPeriod(store, subscription, item);
        else
            item.copy(*alike, {"current_period_start", "current_period_end", "_whole_start"});
    });
}

qint64 remainderOf(qint64 amount, const Resource& item, qint64 from)
{
    const qint64 end = item.number("current_period_end");
    return shareOf(amount, std::max<qint64>(end - from, 0),
                   end - item["_whole_start"].toInteger(item.number("current_period_start")));
}

QList<Billable> periodLines(const ObjectStore& store, Resource& subscription)
{
    QList<Billable> lines;
    changeItems(subscription, [&](Resource& item) {
        if (!item.has("quantity") || item.number("current_period_start") != store.now())
            return;
        Billable line = billableOf(store, subscription, item);
        if (subscription.is({"trialing"})) {
            line.amount = 0;
            line.description.prepend("Free trial for ");
        } else if (item.has("_whole_start")) {
            item.set("_billed", afterPercentages(store, subscription, priceOf(store, item), line.amount));
            line.amount = remainderOf(item.number("_billed"), item, store.now());
            line.description.prepend("Time on ");
            line.proration = true;
        }
        lines << line;
    });
    return lines;
}

Billable usageLine(const ObjectStore& store, const Resource& subscription, const Resource& item)
{
    const Resource price = priceOf(store, item);
    const Resource meter = store.find(price.child("recurring").text("meter"));
    // This second belongs to the next period, if there is one.
    const qint64 until =
        store.now()
        + (item.number("current_period_end") > store.now() && subscription.is({"canceled"}) ? 1 : 0);
    const qint64 used =
        usageOf(store, meter["id"].toString(item.id()), subscription.customerId(),
                {item.number("current_period_start"), until},
                meter.child("default_aggregation")["formula"].toString(price.text("_aggregate_usage")));
    return billableOf(store, subscription,
                      Resource(item).set({{"quantity", used}, {"current_period_end", store.now()}}));
}

QList<Billable> usageLines(const ObjectStore& store, const Resource& subscription, bool onlyDue)
{
    QList<Billable> lines;
    for (const Resource& item : subscription.children("items")) {
        const bool isDue = !onlyDue || item.number("current_period_end") <= store.now();
        if (!item.has("quantity") && isDue && !subscription.is({"trialing"}))
            lines << usageLine(store, subscription, item);
    }
    return lines;
}

} // namespace billhook::sandbox
