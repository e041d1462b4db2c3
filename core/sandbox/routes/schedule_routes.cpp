#include "sandbox/life/pricing.h"
#include "sandbox/life/schedules.h"
#include "sandbox/routes/routes.h"
#include "sandbox/routes/subscription_params.h"

namespace billhook::sandbox {
namespace {

constexpr auto scheduleKind = "subscription_schedule";

qint64 timeIn(const Call& call, const Params& param)
{
    return param.text() == u"now" ? call.store.now() : param.requiredInteger();
}

/// With no end and no duration, a phase lasts one period.
qint64 phaseEndOf(const Call& call, const Params& phase, qint64 start, const Resource& price)
{
    const Params duration = phase["duration"];
    if (phase["end_date"].isGiven())
        return timeIn(call, phase["end_date"]);
    if (!duration.isGiven())
        return periodEndAfter(start, price, start);
    duration["interval"].required();
    return addInterval(start, duration["interval"].choice({"day", "week", "month", "year"}),
                       duration["interval_count"].integer(1, 365).value_or(1));
}

void readPhases(Call& call, Resource& schedule, qint64 start)
{
    Resources phases;
    for (const Params& phase : call.params["phases"].list()) {
        if (phase["start_date"].isGiven() && timeIn(call, phase["start_date"]) != start)
            phase["start_date"].refuse(
                QString("must be %1, since phases can have no gaps and cannot move the past").arg(start));
        phase["items"]["0"]["price"].required();
        Resources items;
        for (const Params& item : phase["items"].list())
            items << newItem(call.store, call.named("price", item["price"]),
                             item["quantity"].integer(0, 999'999), item.name());
        Resource trial = newSubscription(call.store, schedule.customerId());
        setItems(call.store, trial, items);

        const qint64 end = phaseEndOf(call, phase, start, call.store.find(items.first().text("price")));
        if (end <= start || phases.size() == 10)
            phase.refuse("must end after it starts, and be one of at most 10");
        phases << phaseOf(call.store, items, std::exchange(start, end), end, readProration(phase).proration);
        if (const Params anchor = phase["billing_cycle_anchor"]; anchor.isGiven())
            phases.last().set("billing_cycle_anchor", anchor.choice({"automatic", "phase_start"}));
        const Params discount = phase["discounts"]["0"];
        const auto idIn = [&](const char* kind) {
            return discount[kind].isGiven() ? call.named(kind, discount[kind]).id() : QString();
        };
        if (!phase["discounts"].isCleared())
            phases.last().set("discounts", phaseDiscounts(idIn("coupon"), idIn("discount")));
    }
    if (phases.isEmpty() || start <= call.store.now())
        call.params["phases"].refuse("must have a phase that ends in the future");
    schedule.set("phases", arrayOf(phases));
}

void readScheduleSettings(const Call& call, Resource& schedule)
{
    if (call.params["end_behavior"].isGiven())
        schedule.set("end_behavior", call.params["end_behavior"].choice({"release", "cancel"}));
    call.params.copyMetadata(schedule);
}

Resource newSchedule(ObjectStore& store, const QString& customerId)
{
    return store.make(scheduleKind, "sub_sched",
                      {{"customer", customerId}, {"test_clock", store.find(customerId)["test_clock"]}});
}

Resource scheduleFromSubscription(Call& call)
{
    Resource subscription = call.named("subscription", call.params["from_subscription"]);
    requireStatus(subscription, {"trialing", "active", "past_due"}, "schedule");
    if (subscription.has("schedule"))
        throw ApiError("You cannot migrate a subscription that is already attached to a schedule.",
                       "from_subscription");
    const Resource phase = phaseOf(call.store, subscription.children("items"), periodStartOf(subscription),
                                   periodEndOf(subscription), "create_prorations")
                               .set("discounts", phaseDiscounts({}, subscription["discounts"][0].toString()));
    Resource schedule = newSchedule(call.store, subscription.customerId());
    enterPhase(call.store, schedule.set({{"status", "active"},
                                         {"subscription", subscription.id()},
                                         {"phases", arrayOf({phase})}}));
    call.store.put(schedule, "subscription_schedule.created");
    saveSubscription(call.store, subscription.set("schedule", schedule.id()));
    return schedule;
}

Resource createSchedule(Call& call)
{
    if (call.params["from_subscription"].isGiven())
        return scheduleFromSubscription(call);
    Resource schedule = newSchedule(call.store, call.named("customer", call.params["customer"]).id());
    const qint64 start = std::max(timeIn(call, call.params["start_date"]), call.store.now());
    readPhases(call, schedule, start);
    readScheduleSettings(call, schedule);
    call.store.put(schedule.set({{"status", "not_started"}, {"_due", start}}),
                   "subscription_schedule.created");
    return start > call.store.now() ? schedule : startSchedule(call.store, schedule);
}

Resource updateSchedule(Call& call)
{
    Resource schedule = call.subject(scheduleKind);
    requireStatus(schedule, {"active", "not_started"}, "update");
    readScheduleSettings(call, schedule);
    const ProrationOptions proration = readProration(call.params);
    const Resource first =
        schedule.has("current_phase") ? schedule.child("current_phase") : schedule.children("phases").first();
    if (call.params["phases"].isGiven())
        readPhases(call, schedule, first.number("start_date"));
    if (schedule.is({"not_started"}))
        return call.store.update(schedule, "subscription_schedule.updated");

    Resource subscription = call.store.find(schedule.text("subscription"));
    followPhase(call.store, subscription, enterPhase(call.store, schedule));
    call.store.update(schedule, "subscription_schedule.updated");
    changeSubscription(call.store, subscription, proration);
    return schedule;
}

/// Releasing keeps the subscription. Cancelling ends it too.
Resource finishSchedule(Call& call, bool cancels)
{
    const Resource schedule = call.subject(scheduleKind);
    requireStatus(schedule, {"active", "not_started"}, cancels ? "cancel" : "release");
    Resource closed = closeSchedule(call.store, schedule, cancels ? "canceled" : "released");
    if (Resource subscription = call.store.find(schedule.text("subscription")); subscription.has("id"))
        cancels ? endSubscription(call.store, subscription, "cancellation_requested")
                : saveSubscription(call.store, subscription.set("schedule", {}));
    return closed;
}

} // namespace

Routes scheduleRoutes()
{
    return {{"POST /v1/subscription_schedules", createSchedule},
            {"POST /v1/subscription_schedules/{id}", updateSchedule},
            {"POST /v1/subscription_schedules/{id}/release",
             [](Call& call) { return finishSchedule(call, false); }},
            {"POST /v1/subscription_schedules/{id}/cancel",
             [](Call& call) { return finishSchedule(call, true); }},
            {"GET /v1/subscription_schedules",
             [](Call& call) {
                 return pageOf(call, scheduleKind, {"customer"}, offTestClocksUnless(call, {"customer"}));
             }},
            retrieving("/v1/subscription_schedules", scheduleKind)};
}

} // namespace billhook::sandbox
