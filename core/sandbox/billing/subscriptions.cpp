#include "sandbox/billing/subscriptions.h"

#include "sandbox/billing/customers.h"
#include "sandbox/billing/discounts.h"
#include "sandbox/billing/plan_changes.h"
#include "sandbox/billing/schedules.h"
#include "sandbox/billing/taxes.h"
#include "sandbox/billing/timed_pauses.h"

namespace billhook::sandbox {
namespace {

constexpr qint64 trialNotice = 3 * day;
constexpr qint64 renewalNotice = 7 * day;

/// Each of these two is 0 once its notice has been given.
qint64 trialNoticeTime(const Resource& subscription)
{
    return subscription.is({"trialing"}) && subscription["_noticed"] != subscription["trial_end"]
               ? subscription.number("trial_end") - trialNotice
               : 0;
}

qint64 renewalNoticeTime(const Resource& subscription)
{
    const Period period = sharedPeriodOf(subscription);
    const bool isToCome =
        subscription.number("_announced") != period.end && period.end - period.start > renewalNotice;
    return isToCome && subscription.is({"active", "trialing", "past_due"}) ? period.end - renewalNotice : 0;
}

QJsonValue nextDueOf(const ObjectStore& store, const Resource& subscription)
{
    if (subscription.is({"canceled", "incomplete", "incomplete_expired"}))
        return {};
    QList<qint64> times{subscription.number("cancel_at"),
                        subscription.child("pause_collection").number("resumes_at"),
                        store.find(subscription.text("schedule")).child("current_phase").number("end_date"),
                        subscription.is({"paused"}) ? 0 : sharedPeriodOf(subscription).end,
                        scheduledResumeOf(store, subscription),
                        trialNoticeTime(subscription),
                        renewalNoticeTime(subscription)};
    times.removeAll(0);
    return times.isEmpty() ? QJsonValue() : std::ranges::min(times);
}

bool hasCome(const ObjectStore& store, qint64 time)
{
    return time != 0 && time <= store.now();
}

/// Stops what waits for an invoice that is not paid, such as a pending update.
void voidAwaitedInvoice(ObjectStore& store, Resource& subscription)
{
    if (const Resource invoice = store.find(subscription.text("latest_invoice"));
        invoice.is({"open"}) && subscription.has("pending_update")) {
        closeInvoice(store, invoice.id(), "void");
        subscription.unset({"pending_update", "_pending"});
    }
}

Resource renewSubscription(ObjectStore& store, Resource subscription)
{
    // Usage belongs to the items as they were, which a schedule may just have replaced.
    const Resource before = store.find(subscription.id());
    const QList<Billable> usage = usageLines(store, before, lastPeriodEndOf(subscription) > store.now());
    voidAwaitedInvoice(store, subscription);
    subscription.set("_last_start", sharedPeriodOf(before).start);
    if (subscription.is({"trialing"}))
        subscription.set("status", "active");
    beginPeriods(store, subscription);
    draftInvoice(store, subscription, "subscription_cycle", periodLines(store, subscription) + usage);
    return saveSubscription(store, subscription);
}

void endAsRequested(ObjectStore& store, Resource subscription)
{
    if (!subscription.flag("_cancels_without_credit"))
        prorate(store, subscription, {}, {});
    if (const QList<Billable> usage = usageLines(store, subscription);
        (!usage.isEmpty() || !pendingItemsOf(store, subscription).isEmpty())
        && !subscription.is({"paused"})) {
        const Resource last =
            draftInvoice(store, subscription.set("_last_start", sharedPeriodOf(subscription).start),
                         "subscription_cycle", usage);
        endSubscription(store, subscription, "cancellation_requested");
        // The last usage and prorations are still collected, though ending stops all other collection.
        store.update(last, "invoice.updated");
        return;
    }
    endSubscription(store, subscription, "cancellation_requested");
}

void giveNotices(ObjectStore& store, Resource& subscription)
{
    if (hasCome(store, trialNoticeTime(subscription)))
        store.announce("customer.subscription.trial_will_end",
                       subscription.set("_noticed", subscription["trial_end"]));
    if (!hasCome(store, renewalNoticeTime(subscription)))
        return;
    subscription.set("_announced", sharedPeriodOf(subscription).end);
    const ObjectStore::Mark before = store.mark();
    Resource invoice = rehearseRenewal(store, subscription);
    store.rollBack(before);
    if (invoice.has("id"))
        store.announce("invoice.upcoming", invoice.set("billing_reason", "upcoming"));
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

void beginFirstPeriod(const ObjectStore& store, Resource& subscription)
{
    const qint64 trialEnd = subscription.number("trial_end");
    setPeriod(subscription, {store.now(), std::max(trialEnd, store.now())});
    if (trialEnd <= store.now())
        return beginPeriods(store, subscription.unset({"trial_end"}));
    subscription.set(
        {{"trial_start", store.now()},
         {"billing_cycle_anchor", std::max(trialEnd, subscription.number("billing_cycle_anchor"))}});
}

Resource startSubscription(ObjectStore& store, Resource subscription, const Collection& collection,
                           const QList<Billable>& extras)
{
    if (collection.behavior != Collection::Preview)
        requireTaxLocation(store, subscription);
    beginFirstPeriod(store, subscription);
    const bool waits =
        subscription["collection_method"] != "send_invoice" && collection.behavior != Collection::InAnHour;
    subscription.set("status", subscription.has("trial_end") ? "trialing" : waits ? "incomplete" : "active");
    QList<Billable> lines = periodLines(store, subscription);
    if (subscription.flag("_skips_short_period")
        && lines.removeIf([](const Billable& line) { return line.proration; }) > 0) {
        Resources items = subscription.children("items");
        for (Resource& item : items)
            item.unset({"_billed"});
        subscription.set("items", arrayOf(items));
    }
    const Resource invoice = draftInvoice(store, subscription, "subscription_create", extras + lines);
    if (invoice.number("amount_due") == 0 && collection.behavior == Collection::DefaultIncomplete
        && subscription["collection_method"] != "send_invoice"
        && methodToCharge(store, subscription).isEmpty())
        subscription.set("pending_setup_intent",
                         createIntent(store, "setup_intent", {{"customer", subscription["customer"]}}).id());
    store.put(subscription.set("_due", nextDueOf(store, subscription)), "customer.subscription.created");
    billNow(store, invoice.id(), collection);
    return store.find(subscription.id());
}

Resource saveSubscription(ObjectStore& store, Resource subscription)
{
    return store.update(subscription.set("_due", nextDueOf(store, subscription)),
                        "customer.subscription.updated");
}

bool endTrialWithoutMethod(ObjectStore& store, const Resource& subscription)
{
    const QString behavior =
        subscription.child("trial_settings").child("end_behavior").text("missing_payment_method");
    if (!subscription.is({"trialing"}) || !methodToCharge(store, subscription).isEmpty())
        return false;
    if (behavior == u"pause")
        pauseSubscription(store, subscription, "trial_end_without_payment_method");
    if (behavior == u"cancel")
        endSubscription(store, subscription, "cancellation_requested");
    return behavior == u"pause" || behavior == u"cancel";
}

Resource pauseSubscription(ObjectStore& store, Resource subscription, const QString& reason)
{
    const QJsonObject paused{{"type", "subscription"},
                             {"transitioned_at", store.now()},
                             {"subscription", QJsonObject{{"type", reason}}}};
    voidAwaitedInvoice(store, subscription);
    subscription = saveSubscription(
        store, subscription.set({{"status", "paused"}, {"status_details", QJsonObject{{"paused", paused}}}}));
    store.announce("customer.subscription.paused", subscription);
    return subscription;
}

Resource endSubscription(ObjectStore& store, Resource subscription, const QString& reason)
{
    voidAwaitedInvoice(store, subscription);
    for (Resource invoice : invoicesOf(store, subscription)) {
        if (invoice.is({"draft", "open"}))
            store.update(invoice.set("auto_advance", false)
                             .unset({"automatically_finalizes_at", "next_payment_attempt", "_due"}),
                         "invoice.updated");
    }
    if (const Resource schedule = store.find(subscription.text("schedule")); schedule.is({"active"}))
        cancelSchedule(store, schedule, reason == u"payment_failed");
    // After a cancellation that was set ahead, `canceled_at` stays the time of the request.
    const bool asSet = hasCome(store, subscription.number("cancel_at"));
    subscription
        .set({{"status", "canceled"},
              {"ended_at", store.now()},
              {"canceled_at", asSet ? subscription["canceled_at"] : store.now()}})
        .unset({"status_details", "_resumes", "_due"});
    return store.put(subscription.setIn("cancellation_details", "reason", reason),
                     "customer.subscription.deleted");
}

Resource rehearseRenewal(ObjectStore& store, Resource subscription)
{
    store.moveClock(sharedPeriodOf(subscription).end);
    if (hasCome(store, store.find(subscription.text("schedule")).child("current_phase").number("end_date")))
        enterNextPhase(store, subscription);
    if (hasCome(store, subscription.number("cancel_at")))
        return {};
    return store.find(renewSubscription(store, subscription).text("latest_invoice"));
}

void processDueSubscription(ObjectStore& store, Resource subscription)
{
    if (hasCome(store, scheduledResumeOf(store, subscription)))
        return resumeAsScheduled(store, subscription);
    if (hasCome(store, store.find(subscription.text("schedule")).child("current_phase").number("end_date")))
        enterNextPhase(store, subscription);
    if (hasCome(store, subscription.number("cancel_at")))
        return endAsRequested(store, subscription);
    if (hasCome(store, subscription.child("pause_collection").number("resumes_at")))
        subscription.unset({"pause_collection"});

    const bool renews = !subscription.is({"paused"}) && hasCome(store, sharedPeriodOf(subscription).end);
    if (!renews) {
        giveNotices(store, subscription);
        saveSubscription(store, subscription);
    } else if (!endTrialWithoutMethod(store, subscription)) {
        renewSubscription(store, subscription);
    }
}

void processDueDiscount(ObjectStore& store, const Resource& discount)
{
    Resource owner = store.find(discount["subscription"].toString(discount.customerId()));
    if (owner.has("ended_at") || owner.flag("deleted") || !owner.has("id")) {
        store.put(Resource(discount).unset({"_due"}));
        return;
    }
    endDiscount(store, discount.id());
    if (owner.kind() == u"customer") {
        saveCustomer(store, owner.unset({"discount"}));
        return;
    }
    QStringList others = owner.texts("discounts");
    others.removeAll(discount.id());
    saveSubscription(
        store, owner.set("discounts", others.isEmpty() ? QJsonValue() : QJsonArray::fromStringList(others)));
}

} // namespace billhook::sandbox
