#include "sandbox/life/schedules.h"

#include "sandbox/life/plan_changes.h"
#include "sandbox/life/pricing.h"

namespace billhook::sandbox {

Resource phaseOf(const ObjectStore& store, const Resources& items, qint64 start, qint64 end,
                 const QString& proration)
{
    Resources plain;
    for (const Resource& item : items)
        plain << Resource{{"object", "_phase_item"}, {"price", item["price"]}, {"plan", item["price"]}}.set(
            "quantity", item["quantity"]);
    return {{"object", "_phase"},
            {"start_date", start},
            {"end_date", end},
            {"items", arrayOf(plain)},
            {"proration_behavior", proration},
            {"currency", store.find(items.first().text("price"))["currency"]}};
}

QJsonArray phaseDiscounts(const QString& couponId, const QString& discountId)
{
    if (couponId.isEmpty() && discountId.isEmpty())
        return {};
    return {QJsonObject{{"coupon", discountId.isEmpty() ? couponId : QJsonValue()},
                        {"discount", discountId.isEmpty() ? QJsonValue() : discountId},
                        {"promotion_code", QJsonValue()}}};
}

Resource enterPhase(const ObjectStore& store, Resource& schedule)
{
    for (const Resource& phase : schedule.children("phases")) {
        if (phase.number("end_date") > store.now()) {
            schedule.set("current_phase",
                         QJsonObject{{"start_date", phase["start_date"]}, {"end_date", phase["end_date"]}});
            return phase;
        }
    }
    return {};
}

void followPhase(ObjectStore& store, Resource& subscription, const Resource& phase)
{
    const Resources present = subscription.children("items");
    Resources items;
    for (const Resource& wanted : phase.children("items")) {
        const auto kept =
            std::ranges::find(present, wanted["price"], [](const Resource& item) { return item["price"]; });
        items << (kept == present.end() ? newItem(store, store.find(wanted.text("price")), {}, "phases")
                                        : *kept);
        items.last().set("quantity", wanted["quantity"]);
    }
    setItems(store, subscription, items);
    // As at Stripe, a phase that does not repeat the discount ends it.
    if (const Resource discount = phase.children("discounts").value(0); !discount.has("discount"))
        setCoupon(store, subscription, discount.text("coupon"), "phases");
}

Resource startSchedule(ObjectStore& store, Resource schedule)
{
    store.get("customer", schedule.customerId(), "customer");
    Resource subscription = newSubscription(store, schedule.customerId()).set("schedule", schedule.id());
    followPhase(store, subscription, enterPhase(store, schedule));
    store.update(
        schedule.set({{"status", "active"}, {"subscription", subscription.id()}, {"_due", QJsonValue()}}),
        "subscription_schedule.updated");
    startSubscription(store, subscription, "allow_incomplete");
    return schedule;
}

void enterNextPhase(ObjectStore& store, Resource& subscription)
{
    Resource schedule = store.find(subscription.text("schedule"));
    const Resource phase = enterPhase(store, schedule);
    if (!phase.has("items")) {
        const bool cancels = schedule["end_behavior"] == "cancel";
        closeSchedule(store, schedule, cancels ? "completed" : "released");
        subscription.set(cancels ? QJsonObject{{"cancel_at", store.now()}, {"canceled_at", store.now()}}
                                 : QJsonObject{{"schedule", QJsonValue()}});
        return;
    }
    store.update(schedule, "subscription_schedule.updated");
    const Resource before = subscription;
    followPhase(store, subscription, phase);
    const bool sameInterval = haveSameInterval(store.find(before["items"][0]["price"].toString()),
                                               store.find(phase["items"][0]["price"].toString()));
    const ProrationOptions proration{phase.text("proration_behavior")};
    if (periodEndOf(before) > store.now() && sameInterval)
        subscription.set("items", arrayOf(prorate(store, before, subscription.children("items"), proration)));
    else if (periodEndOf(before) > store.now())
        prorate(store, before, {}, proration);
    // A new interval ends the period here, so that the renewal which follows begins a whole one.
    if (!sameInterval)
        setPeriod(subscription.set("billing_cycle_anchor", store.now()), periodStartOf(before), store.now());
}

Resource closeSchedule(ObjectStore& store, Resource schedule, const QString& status)
{
    schedule.set({{"status", status},
                  {status + "_at", store.now()},
                  {"current_phase", QJsonValue()},
                  {"_due", QJsonValue()}});
    if (status == u"released")
        schedule.set({{"released_subscription", schedule["subscription"]}, {"subscription", QJsonValue()}});
    return store.put(schedule, "subscription_schedule." + status);
}

} // namespace billhook::sandbox
