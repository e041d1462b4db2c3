#include "sandbox/life/schedules.h"

#include "sandbox/life/plan_changes.h"
#include "sandbox/life/pricing.h"

namespace billhook::sandbox {

Resource phaseOf(const Ledger& ledger, const Resources& items, qint64 start, qint64 end,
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
            {"currency", ledger.find(items.first().text("price"))["currency"]}};
}

QJsonArray phaseDiscounts(const QString& couponId, const QString& discountId)
{
    if (couponId.isEmpty() && discountId.isEmpty())
        return {};
    return {QJsonObject{{"coupon", discountId.isEmpty() ? couponId : QJsonValue()},
                        {"discount", discountId.isEmpty() ? QJsonValue() : discountId},
                        {"promotion_code", QJsonValue()}}};
}

Resource enterPhase(const Ledger& ledger, Resource& schedule)
{
    for (const Resource& phase : schedule.children("phases")) {
        if (phase.number("end_date") > ledger.now()) {
            schedule.set("current_phase",
                         QJsonObject{{"start_date", phase["start_date"]}, {"end_date", phase["end_date"]}});
            return phase;
        }
    }
    return {};
}

void followPhase(Ledger& ledger, Resource& subscription, const Resource& phase)
{
    const Resources present = subscription.children("items");
    Resources items;
    for (const Resource& wanted : phase.children("items")) {
        const auto kept =
            std::ranges::find(present, wanted["price"], [](const Resource& item) { return item["price"]; });
        items << (kept == present.end() ? newItem(ledger, ledger.find(wanted.text("price")), {}, "phases")
                                        : *kept);
        items.last().set("quantity", wanted["quantity"]);
    }
    setItems(ledger, subscription, items);
    // As at Stripe, a phase that does not repeat the discount ends it.
    if (const Resource discount = phase.children("discounts").value(0); !discount.has("discount"))
        setCoupon(ledger, subscription, discount.text("coupon"), "phases");
}

Resource startSchedule(Ledger& ledger, Resource schedule)
{
    ledger.get("customer", schedule.customerId(), "customer");
    Resource subscription = newSubscription(ledger, schedule.customerId()).set("schedule", schedule.id());
    followPhase(ledger, subscription, enterPhase(ledger, schedule));
    ledger.update(
        schedule.set({{"status", "active"}, {"subscription", subscription.id()}, {"_due", QJsonValue()}}),
        "subscription_schedule.updated");
    startSubscription(ledger, subscription, "allow_incomplete");
    return schedule;
}

void enterNextPhase(Ledger& ledger, Resource& subscription)
{
    Resource schedule = ledger.find(subscription.text("schedule"));
    const Resource phase = enterPhase(ledger, schedule);
    if (!phase.has("items")) {
        const bool cancels = schedule["end_behavior"] == "cancel";
        closeSchedule(ledger, schedule, cancels ? "completed" : "released");
        subscription.set(cancels ? QJsonObject{{"cancel_at", ledger.now()}, {"canceled_at", ledger.now()}}
                                 : QJsonObject{{"schedule", QJsonValue()}});
        return;
    }
    ledger.update(schedule, "subscription_schedule.updated");
    const Resource before = subscription;
    followPhase(ledger, subscription, phase);
    const bool sameInterval = haveSameInterval(ledger.find(before["items"][0]["price"].toString()),
                                               ledger.find(phase["items"][0]["price"].toString()));
    const Terms terms{phase.text("proration_behavior")};
    if (periodEndOf(before) > ledger.now() && sameInterval)
        subscription.set("items", arrayOf(prorate(ledger, before, subscription.children("items"), terms)));
    else if (periodEndOf(before) > ledger.now())
        prorate(ledger, before, {}, terms);
    // A new interval ends the period here, so that the renewal which follows begins a whole one.
    if (!sameInterval)
        setPeriod(subscription.set("billing_cycle_anchor", ledger.now()), periodStartOf(before),
                  ledger.now());
}

Resource closeSchedule(Ledger& ledger, Resource schedule, const QString& status)
{
    schedule.set({{"status", status},
                  {status + "_at", ledger.now()},
                  {"current_phase", QJsonValue()},
                  {"_due", QJsonValue()}});
    if (status == u"released")
        schedule.set({{"released_subscription", schedule["subscription"]}, {"subscription", QJsonValue()}});
    return ledger.put(schedule, "subscription_schedule." + status);
}

} // namespace billhook::sandbox
