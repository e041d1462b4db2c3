#include "sandbox/billing/schedules.h"
#include "sandbox/billing/timed_pauses.h"
#include "sandbox/routes/billing/subscription_actions.h"
#include "sandbox/routes/billing/subscription_params.h"
#include "sandbox/routes/catalog/catalog_params.h"
#include "sandbox/routes/lists.h"
#include "sandbox/routes/payments/method_params.h"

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
    phase["end_date"].refuseWith(duration);
    phase["end_date"].refuseWith(phase["iterations"]);
    if (phase["end_date"].isGiven())
        return timeIn(call, phase["end_date"]);
    if (const Resource every = price.child("recurring"); !duration.isGiven())
        return addInterval(start, every.text("interval"),
                           every.number("interval_count") * phase["iterations"].integer(1, 365).value_or(1));
    duration["interval"].required();
    return addInterval(start, duration["interval"].choice({"day", "week", "month", "year"}),
                       duration["interval_count"].integer(1, 365).value_or(1));
}

/// What a phase and the schedule's `default_settings` both can have.
void readPhaseSettings(const Call& call, const Params& params, const QString& customerId, Resource& into)
{
    params.copyTexts(into, {"collection_method", "description", "billing_cycle_anchor"});
    readSavedMethod(call.store, customerId, params["default_payment_method"], into, "default_payment_method");
    if (const std::optional<bool> isEnabled = params["automatic_tax"]["enabled"].flag())
        into.set("automatic_tax", QJsonObject{{"enabled", *isEnabled},
                                              {"disabled_reason", QJsonValue()},
                                              {"liability", QJsonValue()}});
    params["invoice_settings"]["issuer"]["type"].supported({"self"});
    if (const auto days = params["invoice_settings"]["days_until_due"].integer(0, 730))
        into.set("invoice_settings",
                 Resource(shapeOf(scheduleKind)["default_settings"]["invoice_settings"].toObject())
                     .set("days_until_due", *days)
                     .json());
}

/// A phase may keep a price that is no longer on sale.
Resource phasePrice(const Call& call, const Params& item)
{
    return item["price"].isGiven() ? call.named("price", item["price"]) : readItemPrice(call, item);
}

Resources readPhaseItems(const Call& call, const Params& phase)
{
    Resources items;
    for (const Params& given : phase["items"].list()) {
        items << newItem(call.store, phasePrice(call, given), given["quantity"].integer(0, 999'999),
                         given.name());
        given["plan"].markRead();
        given.copyMetadata(items.last());
        readTaxRates(call, given["tax_rates"], items.last(), "tax_rates");
    }
    if (items.isEmpty())
        phase["items"].required();
    return items;
}

Resource readPhase(const Call& call, const Params& given, const Resource& schedule, qint64 start)
{
    const Resources items = readPhaseItems(call, given);
    Resource trial = newSubscription(call.store, schedule.customerId()).copy(schedule, {"billing_mode"});
    given.copyTexts(trial, {"currency"});
    setItems(call.store, trial, items);
    const qint64 end = phaseEndOf(call, given, start, priceOf(call.store, items.first()));
    if (end <= start)
        given.refuse("must end after it starts");
    Resource phase = phaseOf(items, {start, end}, trial.text("currency"));
    given.copyTexts(phase, {"proration_behavior"});
    given.copyMetadata(phase);
    readPhaseSettings(call, given, schedule.customerId(), phase);
    readTaxRates(call, given["default_tax_rates"], phase, "default_tax_rates");
    if (given["trial"].flag().value_or(false) || given["trial_end"].isGiven())
        phase.set("trial_end",
                  given["trial_end"].isGiven() ? std::min(timeIn(call, given["trial_end"]), end) : end);
    for (const Resource& source : readDiscountSources(given["discounts"])) {
        const QString kind = source.json().keys().first();
        call.store.get(kind, source.json()[kind].toString(), given["discounts"].name());
        phase.append("discounts", phaseDiscount(source));
    }
    for (const Params& extra : given["add_invoice_items"].list())
        phase.append("add_invoice_items",
                     QJsonObject{{"price", phasePrice(call, extra).id()},
                                 {"quantity", extra["quantity"].integer(0, 999'999).value_or(1)}});
    return phase;
}

void readPhases(const Call& call, Resource& schedule, qint64 start)
{
    constexpr qsizetype mostPhases = 10;
    Resources phases;
    for (const Params& given : call.params["phases"].list()) {
        if (given["start_date"].isGiven() && timeIn(call, given["start_date"]) != start)
            given["start_date"].refuse(
                QString("must be %1, since phases can have no gaps and cannot move the past").arg(start));
        phases << readPhase(call, given, schedule, start);
        start = phases.last().number("end_date");
    }
    if (phases.isEmpty() || phases.size() > mostPhases || start <= call.store.now())
        call.params["phases"].refuse("must be at most 10, of which one ends in the future");
    schedule.set("phases", arrayOf(phases));
}

void readScheduleSettings(const Call& call, Resource& schedule)
{
    call.params.copyTexts(schedule, {"end_behavior"});
    call.params.copyMetadata(schedule);
    Resource defaults = schedule.child("default_settings");
    readPhaseSettings(call, call.params["default_settings"], schedule.customerId(), defaults);
    schedule.set("default_settings", defaults.json());
}

Resource newSchedule(ObjectStore& store, const QString& customerId)
{
    return store.make(scheduleKind, "sub_sched",
                      {{"customer", customerId}, {"test_clock", store.find(customerId)["test_clock"]}});
}

/// Returns the subscription, paused if `pause_schedules` asks for that.
Resource pauseAsScheduled(const Call& call, Resource& schedule, const Resource& subscription)
{
    const QList<Params> entries = call.params["pause_schedules"].list();
    if (entries.isEmpty())
        return subscription;
    if (entries.size() > 1)
        call.params["pause_schedules"].refuse("can have only one entry");
    const Params pause = entries.first()["pause"];
    const Params resumeAt = entries.first()["resume"]["resume_at"];
    pause["pause_at"]["type"].required();
    pause["pause_at"]["type"].supported({"now"});
    pause["settings"]["bill_for"].refuseAsUnsupported();
    resumeAt["type"].supported({"timestamp"});
    recordPause(call.store, schedule, entries.first()["key"].text(schedule.id().right(8)),
                pause["settings"]["invoicing_behavior"].choice({"pending_invoice_item", "invoice"}),
                resumeAt.isGiven()
                    ? std::optional(resumeAt["timestamp"].requiredInteger(call.store.now() + 1))
                    : std::nullopt);
    return pauseAsAsked(call.store, subscription, pause["settings"], {.how = {.offSession = true}});
}

Resource scheduleFromSubscription(Call& call)
{
    Resource subscription = call.named("subscription", call.params["from_subscription"]);
    for (const char* other :
         {"customer", "phases", "start_date", "end_behavior", "default_settings", "metadata"})
        call.params["from_subscription"].refuseWith(call.params[other]);
    requireStatus(subscription, {"trialing", "active", "past_due"}, "schedule");
    if (subscription.has("schedule"))
        throw ApiError("You cannot migrate a subscription that is already attached to a schedule.",
                       "from_subscription");
    Resource phase =
        phaseOf(subscription.children("items"), sharedPeriodOf(subscription), subscription.text("currency"));
    phase.copy(subscription, {"default_tax_rates"})
        .set("trial_end", subscription.is({"trialing"}) ? subscription["trial_end"] : QJsonValue());
    for (const QString& id : subscription.texts("discounts"))
        phase.append("discounts", phaseDiscount({{"discount", id}}));
    Resource defaults = Resource().copy(subscription, {"collection_method", "description"});
    if (subscription.has("automatic_tax"))
        defaults.set(
            "automatic_tax",
            QJsonObject{{"enabled", true}, {"disabled_reason", QJsonValue()}, {"liability", QJsonValue()}});
    if (subscription.has("days_until_due"))
        defaults.setIn("invoice_settings", "days_until_due", subscription["days_until_due"]);

    Resource schedule =
        newSchedule(call.store, subscription.customerId()).copy(subscription, {"billing_mode"});
    schedule.set({{"status", "active"},
                  {"subscription", subscription.id()},
                  {"default_settings", defaults.json()},
                  {"phases", arrayOf({phase})}});
    subscription = pauseAsScheduled(call, schedule, subscription);
    enterPhase(call.store, schedule);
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
    readBillingMode(call, call.params, schedule);
    readPhases(call, schedule, start);
    readScheduleSettings(call, schedule);
    call.store.put(schedule.set({{"status", "not_started"}, {"_due", start}}),
                   "subscription_schedule.created");
    return start > call.store.now() ? schedule : processDueSchedule(call.store, schedule);
}

Resource updateSchedule(Call& call)
{
    Resource schedule = call.subject(scheduleKind);
    requireStatus(schedule, {"active", "not_started"}, "update");
    readScheduleSettings(call, schedule);
    const ProrationOptions proration = readProration(call.params);
    if (const QList<Params> phases = call.params["phases"].list(); !phases.isEmpty()) {
        // The phases that are over may be repeated, and one that has not begun may be moved.
        const Params start = phases.first()["start_date"];
        const bool isKnown =
            start.isGiven()
            && firstWith(schedule.children("phases"), "start_date", timeIn(call, start)).has("items");
        const Resource first = schedule.has("current_phase") ? schedule.child("current_phase")
                                                             : schedule.children("phases").first();
        readPhases(call, schedule,
                   isKnown || (start.isGiven() && schedule.is({"not_started"})) ? timeIn(call, start)
                                                                                : first.number("start_date"));
    }
    if (schedule.is({"not_started"}) || !call.params["phases"].isGiven())
        return saveSchedule(call.store, schedule, "subscription_schedule.updated");

    Resource subscription = call.store.find(schedule.text("subscription"));
    followPhase(call.store, subscription, schedule, enterPhase(call.store, schedule));
    schedule = saveSchedule(call.store, schedule, "subscription_schedule.updated");
    changeSubscription(call.store, subscription, proration);
    return schedule;
}

Resource releaseSchedule(Call& call)
{
    const Resource schedule = call.subject(scheduleKind);
    requireStatus(schedule, {"active", "not_started"}, "release");
    call.params["preserve_cancel_date"].supported({"false"});
    Resource released = closeSchedule(call.store, schedule, "released");
    if (Resource subscription = call.store.find(schedule.text("subscription")); subscription.has("id"))
        saveSubscription(call.store, subscription.unset({"schedule"}));
    return released;
}

/// It ends the subscription too. Here, unlike for a subscription, the last invoice and its credit are the
/// default.
Resource cancelScheduleAsAsked(Call& call)
{
    const Resource schedule = call.subject(scheduleKind);
    requireStatus(schedule, {"active", "not_started"}, "cancel");
    const bool prorates = call.params["prorate"].flag().value_or(true);
    const bool invoicesNow = call.params["invoice_now"].flag().value_or(true);
    Resource canceled = cancelSchedule(call.store, schedule, schedule.is({"not_started"}));
    if (const Resource subscription = call.store.find(schedule.text("subscription")); subscription.has("id"))
        cancelNow(call.store, subscription, prorates, invoicesNow, {Collection::InAnHour});
    return canceled;
}

Resource listSchedules(Call& call)
{
    const std::optional<bool> onlyScheduled = call.params["scheduled"].flag();
    return pageOf(
        call, scheduleKind, {"customer"},
        {offTestClocksUnless(call, {"customer"}), inRange(call, "canceled_at"), inRange(call, "completed_at"),
         inRange(call, "released_at"),
         [&](const Resource& schedule) { return onlyScheduled != true || schedule.is({"not_started"}); }});
}

} // namespace

Routes scheduleRoutes()
{
    return {{"POST /v1/subscription_schedules", createSchedule},
            {"POST /v1/subscription_schedules/{id}", updateSchedule},
            {"POST /v1/subscription_schedules/{id}/release", releaseSchedule},
            {"POST /v1/subscription_schedules/{id}/cancel", cancelScheduleAsAsked},
            {"GET /v1/subscription_schedules", listSchedules},
            retrieving("/v1/subscription_schedules", scheduleKind)};
}

} // namespace billhook::sandbox
