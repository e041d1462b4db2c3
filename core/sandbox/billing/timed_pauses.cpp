#include "sandbox/billing/timed_pauses.h"

#include "sandbox/billing/customers.h"
#include "sandbox/billing/plan_changes.h"
#include "sandbox/billing/schedules.h"

namespace billhook::sandbox {
namespace {

constexpr auto resumeBehavior = "resume_on_payment_success";

QJsonObject typed(const QString& type)
{
    return {{"type", type}};
}

Resource pauseEntryOf(const Resource& schedule)
{
    return schedule.children("pause_schedules").value(0);
}

} // namespace

void recordPause(const ObjectStore& store, Resource& schedule, const QString& key, const QString& invoicing,
                 std::optional<qint64> resumesAt)
{
    const QJsonObject billFor{{"outstanding_usage_through", typed("pause_at")},
                              {"unused_time_from", typed("pause_at")}};
    const QJsonObject pause{
        {"pause_at", store.now()},
        {"settings",
         QJsonObject{{"bill_for", billFor}, {"invoicing_behavior", invoicing}, {"type", "subscription"}}},
        {"status", typed("succeeded")}};
    QJsonObject entry{{"key", key}, {"pause", pause}, {"resume", QJsonValue()}};
    if (resumesAt) {
        const QJsonObject settings{{"billing_cycle_anchor", "resume_at"},
                                   {"payment_behavior", resumeBehavior},
                                   {"proration_behavior", "create_prorations"}};
        entry["resume"] =
            QJsonObject{{"resume_at", *resumesAt}, {"settings", settings}, {"status", typed("scheduled")}};
    }
    Resources phases = schedule.children("phases");
    phases.last().set("end_date", std::max(phases.last().number("end_date"), resumesAt.value_or(0)));
    schedule.set({{"pause_schedules", QJsonArray{entry}}, {"phases", arrayOf(phases)}});
}

qint64 scheduledResumeOf(const ObjectStore& store, const Resource& subscription)
{
    if (!subscription.is({"paused"}))
        return 0;
    const Resource resume = pauseEntryOf(store.find(subscription.text("schedule"))).child("resume");
    return resume.child("status")["type"] == "scheduled" ? resume.number("resume_at") : 0;
}

void resumeAsScheduled(ObjectStore& store, const Resource& subscription)
{
    setResumeStatus(store, subscription, "pending");
    const Collection::Behavior collects = methodToCharge(store, subscription).isEmpty()
                                              ? Collection::DefaultIncomplete
                                              : Collection::AllowIncomplete;
    resumeSubscription(
        store, subscription, resumeBehavior,
        {.restartsPeriod = true, .collection = Collection{collects, Confirmation{.offSession = true}}});
}

void setResumeStatus(ObjectStore& store, const Resource& subscription, const QString& status)
{
    Resource schedule = store.find(subscription.text("schedule"));
    if (Resource entry = pauseEntryOf(schedule); entry.has("resume"))
        saveSchedule(
            store, schedule.set("pause_schedules", arrayOf({entry.setIn("resume", "status", typed(status))})),
            "subscription_schedule.updated");
}

} // namespace billhook::sandbox
