#include "sandbox/life/subscriptions.h"

#include "sandbox/life/collection.h"
#include "sandbox/life/customers.h"
#include "sandbox/life/plan_changes.h"
#include "sandbox/life/pricing.h"
#include "sandbox/life/schedules.h"

namespace billhook::sandbox {
namespace {

constexpr qint64 firstPaymentWindow = 23 * hour;
constexpr qint64 trialNotice = 3 * day;

QJsonValue nextDueOf(const ObjectStore& store, const Resource& subscription)
{
    if (subscription.is({"canceled", "incomplete_expired"}))
        return {};
    if (subscription.is({"incomplete"}))
        return subscription.number("created") + firstPaymentWindow;
    QList<qint64> times{subscription.number("cancel_at"),
                        subscription.child("pause_collection").number("resumes_at"),
                        store.find(subscription.text("schedule")).child("current_phase").number("end_date")};
    if (!subscription.is({"paused"}))
        times << periodEndOf(subscription);
    if (subscription.is({"trialing"}) && subscription["_noticed"] != subscription["trial_end"])
        times << subscription.number("trial_end") - trialNotice;
    times.removeAll(0);
    return times.isEmpty() ? QJsonValue() : std::ranges::min(times);
}

/// Applies `trial_settings` to a trial that ends with no card. Returns whether that ended or paused it.
bool endTrialWithoutCard(ObjectStore& store, const Resource& subscription)
{
    const QString behavior =
        subscription.child("trial_settings").child("end_behavior").text("missing_payment_method");
    if (!subscription.is({"trialing"})
        || !cardToCharge(store, subscription.customerId(), subscription).isEmpty())
        return false;
    if (behavior == u"pause")
        pauseSubscription(store, subscription, "trial_end_without_payment_method");
    if (behavior == u"cancel")
        endSubscription(store, subscription, "cancellation_requested");
    return behavior == u"pause" || behavior == u"cancel";
}

void endAsRequested(ObjectStore& store, Resource subscription)
{
    if (const QList<Billable> usage = usageLines(store, subscription);
        (!usage.isEmpty() || hasPendingItems(store, subscription)) && !subscription.is({"paused"})) {
        const Resource last = draftInvoice(
            store, subscription.set("_last_start", periodStartOf(subscription)), "subscription_cycle", usage);
        endSubscription(store, subscription, "cancellation_requested");
        // The last usage and prorations are still collected, though ending stops all other collection.
        store.update(last, "invoice.updated");
        return;
    }
    endSubscription(store, subscription, "cancellation_requested");
}

} // namespace

Resource newSubscription(ObjectStore& store, const QString& customerId)
{
    return store.make("subscription", "sub",
                      {{"customer", customerId},
                       {"start_date", store.now()},
                       {"billing_cycle_anchor", store.now()},
                       {"test_clock", store.find(customerId)["test_clock"]}});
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
    if (items.isEmpty() || items.size() > 100)
        throw ApiError("A subscription must have from 1 to 100 items.", "items");
    const Resource first = store.find(items.first().text("price"));
    const Resource customer = store.find(subscription.customerId());
    QSet<QString> prices;
    for (Resource& item : items) {
        const Resource price = store.find(item.text("price"));
        if (price["currency"] != first["currency"]
            || (customer.has("currency") && price["currency"] != customer["currency"]))
            throw ApiError("You cannot combine currencies on a single customer.", "items");
        if (!haveSameInterval(price, first))
            throw ApiError("The sandbox does not support prices of different intervals on one subscription.",
                           "items");
        if (prices.contains(price.id()))
            throw ApiError("Cannot add multiple subscription items with the same price: " + price.id(),
                           "items");
        prices << price.id();
        item.set("subscription", subscription.id());
    }
    const qint64 start = periodStartOf(subscription);
    const qint64 end = periodEndOf(subscription);
    setPeriod(subscription.set({{"items", arrayOf(items)}, {"currency", first["currency"]}}), start, end);
}

void setCoupon(ObjectStore& store, Resource& subscription, const QString& couponId, const QString& param)
{
    if (const Resource old = store.find(subscription["discounts"][0].toString()); old.has("id"))
        store.announce("customer.discount.deleted", old);
    subscription.set("discounts", {});
    if (couponId.isEmpty())
        return;
    Resource coupon = store.get("coupon", couponId, param);
    if (coupon.has("max_redemptions") && coupon.number("times_redeemed") >= coupon.number("max_redemptions"))
        throw ApiError("Coupon " + couponId + " is used up and cannot be applied.", param, "coupon_expired");
    if (coupon.has("currency") && coupon["currency"] != subscription["currency"])
        throw ApiError("The coupon's currency does not match the subscription's.", param);
    store.put(coupon.set("times_redeemed", coupon.number("times_redeemed") + 1));
    const QJsonValue end = coupon.has("duration_in_months")
                               ? addInterval(store.now(), "month", coupon.number("duration_in_months"))
                               : QJsonValue();
    const Resource discount = store.make("discount", "di",
                                         {{"created", QJsonValue()},
                                          {"customer", subscription["customer"]},
                                          {"subscription", subscription.id()},
                                          {"start", store.now()},
                                          {"end", end},
                                          {"source", QJsonObject{{"type", "coupon"}, {"coupon", couponId}}}});
    subscription.set("discounts", QJsonArray{store.put(discount, "customer.discount.created").id()});
}

qint64 periodStartOf(const Resource& subscription)
{
    return subscription["items"][0]["current_period_start"].toInteger();
}

qint64 periodEndOf(const Resource& subscription)
{
    return subscription["items"][0]["current_period_end"].toInteger();
}

void setPeriod(Resource& subscription, qint64 start, qint64 end)
{
    Resources items = subscription.children("items");
    for (Resource& item : items)
        item.set({{"current_period_start", start}, {"current_period_end", end}});
    subscription.set("items", arrayOf(items));
    if (subscription.flag("cancel_at_period_end"))
        subscription.set("cancel_at", end);
}

void beginPeriod(const ObjectStore& store, Resource& subscription)
{
    const Resource price = store.find(subscription["items"][0]["price"].toString());
    setPeriod(subscription, store.now(),
              periodEndAfter(subscription.number("billing_cycle_anchor"), price, store.now()));
}

QList<Billable> periodLines(const ObjectStore& store, const Resource& subscription)
{
    QList<Billable> lines;
    for (const Resource& item : subscription.children("items")) {
        if (!item.has("quantity"))
            continue;
        lines << billableOf(store, item);
        if (subscription.is({"trialing"})) {
            lines.last().amount = 0;
            lines.last().description.prepend("Free trial for ");
        }
    }
    return lines;
}

QList<Billable> usageLines(const ObjectStore& store, const Resource& subscription)
{
    QList<Billable> lines;
    for (Resource item : subscription.children("items")) {
        const QString meterId = store.find(item.text("price")).child("recurring").text("meter");
        if (item.has("quantity") || subscription.is({"trialing"}))
            continue;
        // This second belongs to the next period, if there is one.
        const qint64 until = store.now() + (subscription.is({"canceled"}) ? 1 : 0);
        const qint64 used =
            usageOf(store, meterId, subscription.customerId(), periodStartOf(subscription), until);
        lines << billableOf(store, item.set({{"quantity", used}, {"current_period_end", store.now()}}));
    }
    return lines;
}

Resource startSubscription(ObjectStore& store, Resource subscription, const QString& paymentBehavior,
                           const QList<Billable>& extras)
{
    subscription.set("status", subscription["collection_method"] == "send_invoice" ? "active" : "incomplete");
    if (subscription.has("trial_end"))
        subscription.set({{"status", "trialing"},
                          {"trial_start", store.now()},
                          {"billing_cycle_anchor", subscription["trial_end"]}});
    beginPeriod(store, subscription);
    const Resource invoice =
        draftInvoice(store, subscription, "subscription_create", extras + periodLines(store, subscription));
    store.put(subscription.set("_due", nextDueOf(store, subscription)), "customer.subscription.created");
    billNow(store, invoice.id(), paymentBehavior);
    return store.find(subscription.id());
}

Resource saveSubscription(ObjectStore& store, Resource subscription)
{
    if (subscription.is({"incomplete_expired"}))
        subscription.set("ended_at", store.now());
    return store.update(subscription.set("_due", nextDueOf(store, subscription)),
                        "customer.subscription.updated");
}

Resource renewSubscription(ObjectStore& store, Resource subscription)
{
    // Usage belongs to the items as they were, which a schedule may just have replaced.
    const QList<Billable> usage = usageLines(store, store.find(subscription.id()));
    subscription.set("_last_start", periodStartOf(subscription));
    if (subscription.is({"trialing"}))
        subscription.set("status", "active");
    beginPeriod(store, subscription);
    draftInvoice(store, subscription, "subscription_cycle", periodLines(store, subscription) + usage);
    return saveSubscription(store, subscription);
}

Resource pauseSubscription(ObjectStore& store, Resource subscription, const QString& reason)
{
    const QJsonObject paused{{"type", "subscription"},
                             {"transitioned_at", store.now()},
                             {"subscription", QJsonObject{{"type", reason}}}};
    subscription = saveSubscription(
        store, subscription.set({{"status", "paused"}, {"status_details", QJsonObject{{"paused", paused}}}}));
    store.announce("customer.subscription.paused", subscription);
    return subscription;
}

Resource endSubscription(ObjectStore& store, Resource subscription, const QString& reason)
{
    for (Resource invoice : store.all("invoice", subscription.customerId())) {
        if (subscriptionIdOf(invoice) == subscription.id() && invoice.is({"draft", "open"})) {
            invoice.set({{"auto_advance", false},
                         {"automatically_finalizes_at", QJsonValue()},
                         {"next_payment_attempt", QJsonValue()},
                         {"_due", QJsonValue()}});
            store.update(invoice, "invoice.updated");
        }
    }
    if (Resource schedule = store.find(subscription.text("schedule")); schedule.is({"active"}))
        closeSchedule(store, schedule, "canceled");
    // After a cancellation that was set ahead, `canceled_at` stays the time of the request.
    const bool asSet = subscription.has("cancel_at") && subscription.number("cancel_at") <= store.now();
    subscription.set({{"status", "canceled"},
                      {"ended_at", store.now()},
                      {"canceled_at", asSet ? subscription["canceled_at"] : store.now()},
                      {"status_details", QJsonValue()},
                      {"_due", QJsonValue()}});
    return store.put(subscription.setIn("cancellation_details", "reason", reason),
                     "customer.subscription.deleted");
}

void processDueSubscription(ObjectStore& store, Resource subscription)
{
    const auto isDue = [&](const Resource& holder, const char* key) {
        return holder.has(key) && holder.number(key) <= store.now();
    };
    if (subscription.is({"incomplete"}))
        return closeInvoice(store, subscription.text("latest_invoice"), "void");
    if (isDue(store.find(subscription.text("schedule")).child("current_phase"), "end_date"))
        enterNextPhase(store, subscription);
    if (isDue(subscription, "cancel_at"))
        return endAsRequested(store, subscription);
    if (isDue(subscription.child("pause_collection"), "resumes_at"))
        subscription.set("pause_collection", {});

    const bool inTrial = subscription.is({"trialing"});
    if (inTrial && subscription["_noticed"] != subscription["trial_end"]
        && subscription.number("trial_end") - trialNotice <= store.now())
        store.announce("customer.subscription.trial_will_end",
                       subscription.set("_noticed", subscription["trial_end"]));
    if (subscription.is({"paused"}) || periodEndOf(subscription) > store.now())
        saveSubscription(store, subscription);
    else if (!endTrialWithoutCard(store, subscription))
        renewSubscription(store, subscription);
}

} // namespace billhook::sandbox
