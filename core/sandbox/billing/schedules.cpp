#include "sandbox/billing/schedules.h"

#include "sandbox/billing/discounts.h"
#include "sandbox/billing/plan_changes.h"

namespace billhook::sandbox {
namespace {

constexpr qint64 expiryNotice = 7 * day;

QJsonValue nextDueOfSchedule(const ObjectStore& store, const Resource& schedule)
{
    const Resources phases = schedule.children("phases");
    if (schedule.is({"not_started"}))
        return phases.first()["start_date"];
    const qint64 end = phases.last().number("end_date");
    if (schedule["end_behavior"] != "cancel" || schedule.number("_announced") == end)
        return {};
    // The Stripe CLI's own recipe shows that a test clock in the past gets the warning when it first moves.
    return end - expiryNotice < store.accountTime() ? store.now() + 1 : end - expiryNotice;
}

void addPhaseInvoiceItems(ObjectStore& store, const Resource& subscription, const Resource& phase)
{
    for (const Resource& extra : phase.children("add_invoice_items")) {
        Billable what =
            billableOf(store, priceOf(store, extra), extra.number("quantity"), subscription.text("currency"));
        what.subscriptionId = subscription.id();
        store.put(newInvoiceItem(store, subscription.customerId(), what), "invoiceitem.created");
    }
}

/// A phase's own value, else the schedule's default.
void followSettings(Resource& subscription, const Resource& schedule, const Resource& phase)
{
    const auto settingOf = [&](const char* key) {
        return phase.has(key) ? phase[key] : schedule.child("default_settings")[key];
    };
    for (const char* key : {"collection_method", "automatic_tax"})
        subscription.set(key, settingOf(key));
    for (const char* key : {"default_payment_method", "description"})
        subscription.set(key, settingOf(key).isNull() ? subscription[key] : settingOf(key));
    subscription.copy(phase, {"default_tax_rates"});
    subscription.set("days_until_due", subscription["collection_method"] == "send_invoice"
                                           ? settingOf("invoice_settings")["days_until_due"].toInteger(30)
                                           : QJsonValue());
    if (phase.has("metadata"))
        subscription.set("metadata",
                         subscription.child("metadata").set(phase.child("metadata").json()).json());
}

} // namespace

Resource phaseOf(const Resources& items, const Period& period, const QString& currency)
{
    Resources plain;
    for (const Resource& item : items)
        plain << Resource{{"object", "_phase_item"}, {"plan", item["price"]}}.copy(
            item, {"price", "quantity", "tax_rates", "metadata"});
    return {{"object", "_phase"},
            {"start_date", period.start},
            {"end_date", period.end},
            {"items", arrayOf(plain)},
            {"proration_behavior", "create_prorations"},
            {"currency", currency}};
}

QJsonObject phaseDiscount(const Resource& source)
{
    return {{"coupon", source["coupon"]},
            {"discount", source["discount"]},
            {"promotion_code", source["promotion_code"]}};
}

Resource enterPhase(const ObjectStore& store, Resource& schedule)
{
    for (const Resource& phase : schedule.children("phases")) {
        if (phase.number("end_date") > store.now()) {
            schedule.set("current_phase", Resource().copy(phase, {"start_date", "end_date"}).json());
            return phase;
        }
    }
    return {};
}

void followPhase(ObjectStore& store, Resource& subscription, const Resource& schedule, const Resource& phase)
{
    Resources items;
    for (const Resource& wanted : phase.children("items")) {
        const Resource kept = firstWith(subscription.children("items"), "price", wanted["price"]);
        items << (kept.has("id") ? kept : newItem(store, priceOf(store, wanted), {}, "phases"));
        items.last().copy(wanted, {"quantity", "tax_rates"});
        if (wanted.has("metadata"))
            items.last().copy(wanted, {"metadata"});
    }
    setItems(store, subscription.copy(phase, {"currency"}), items);
    followSettings(subscription, schedule, phase);
    // As at Stripe, a phase that does not repeat a discount ends it.
    setDiscounts(store, subscription, phase.children("discounts"), "phases");
    if (phase.number("trial_end") > store.now())
        subscription.copy(phase, {"trial_end"});
}

Resource saveSchedule(ObjectStore& store, Resource schedule, const QString& eventType)
{
    return store.update(schedule.set("_due", nextDueOfSchedule(store, schedule)), eventType);
}

Resource processDueSchedule(ObjectStore& store, Resource schedule)
{
    if (schedule.is({"active"}))
        return store.put(
            schedule.set("_announced", schedule.children("phases").last()["end_date"]).unset({"_due"}),
            "subscription_schedule.expiring");
    store.get("customer", schedule.customerId(), "customer");
    Resource subscription = newSubscription(store, schedule.customerId())
                                .set("schedule", schedule.id())
                                .copy(schedule, {"billing_mode"});
    const Resource phase = enterPhase(store, schedule);
    followPhase(store, subscription, schedule, phase);
    addPhaseInvoiceItems(store, subscription, phase);
    schedule = saveSchedule(store, schedule.set({{"status", "active"}, {"subscription", subscription.id()}}),
                            "subscription_schedule.updated");
    startSubscription(store, subscription, {Collection::InAnHour});
    return schedule;
}

void enterNextPhase(ObjectStore& store, Resource& subscription)
{
    Resource schedule = store.find(subscription.text("schedule"));
    const Resource phase = enterPhase(store, schedule);
    if (!phase.has("items")) {
        const bool cancels = schedule["end_behavior"] == "cancel";
        // One that releases its subscription has run to its end too.
        if (const Resource closed = closeSchedule(store, schedule, cancels ? "completed" : "released");
            !cancels)
            store.announce("subscription_schedule.completed", closed);
        subscription.set(cancels ? QJsonObject{{"cancel_at", store.now()}, {"canceled_at", store.now()}}
                                 : QJsonObject{{"schedule", QJsonValue()}});
        return;
    }
    saveSchedule(store, schedule, "subscription_schedule.updated");
    const Resource before = subscription;
    followPhase(store, subscription, schedule, phase);
    addPhaseInvoiceItems(store, subscription, phase);
    const ProrationOptions proration{phase.text("proration_behavior")};
    const bool newInterval = hasNewInterval(store, before, subscription);
    if (subscription.number("trial_end") > store.now()) {
        prorate(store, before, {}, proration);
        subscription.set({{"status", "trialing"},
                          {"trial_start", store.now()},
                          {"billing_cycle_anchor", subscription["trial_end"]}});
        return setPeriod(subscription, {store.now(), subscription.number("trial_end")});
    }
    alignPeriods(store, before, subscription);
    if (phase["billing_cycle_anchor"] != "phase_start" && !newInterval) {
        subscription.set("items", arrayOf(prorate(store, before, subscription.children("items"), proration)));
        return;
    }
    // The period ends here, so that the renewal which follows begins the new one.
    prorate(store, before, {}, proration);
    if (phase["billing_cycle_anchor"] == "phase_start" || isClassic(subscription))
        restartPeriods(store, subscription);
    else
        setPeriod(subscription, {sharedPeriodOf(before).start, store.now()});
}

Resource closeSchedule(ObjectStore& store, Resource schedule, const QString& status)
{
    schedule.set({{"status", status}, {status + "_at", store.now()}}).unset({"current_phase", "_due"});
    if (status == u"released")
        schedule.set("released_subscription", schedule["subscription"]).unset({"subscription"});
    return store.put(schedule, "subscription_schedule." + status);
}

Resource cancelSchedule(ObjectStore& store, const Resource& schedule, bool isAborted)
{
    Resource canceled = closeSchedule(store, schedule, "canceled");
    if (isAborted)
        store.announce("subscription_schedule.aborted", canceled);
    return canceled;
}

} // namespace billhook::sandbox
