#include "tests/engine/history.h"

namespace billhook::test {
namespace {

void createdAndActivatedInOneSecond(History& s)
{
    s.customer("metrics");
    Billed sub = s.subscribe(0, "price_metrics_pro", {{"status", "incomplete"}});
    s.update(0, sub, {{"status", "active"}});
    s.expectAccess(60, {{"tier", "pro"}, {"state", "active"}});
    s.expectRow(sub.id, {{"status", "active"}});
    s.expectNoFinding("order_unsure", {sub.id});
}

void trialNoticeAndUpgradeInOneSecond(History& s)
{
    s.customer("metrics");
    Billed sub =
        s.subscribe(0, "price_metrics_pro", {{"status", "trialing"}, {"trial_end", start + 14 * day}});
    s.send(day, "customer.subscription.trial_will_end", s.json(sub));
    s.changePrice(day, sub, "price_metrics_team", {{"status", "active"}, {"trial_end", start + day}});
    s.expectAccess(2 * day, {{"tier", "team"}, {"state", "active"}});
    s.expectRow(sub.id, {{"status", "active"}, {"price_id", "price_metrics_team"}});
}

void twoUpdatesInOneSecond(History& s)
{
    s.customer("saas1");
    Billed sub = s.subscribe(0, "price_s1_baby_month");
    s.changePrice(day, sub, "price_s1_pro_month");
    s.changePrice(day, sub, "price_s1_premium_month");
    s.expectAccess(2 * day, {{"tier", "premium"}});
    s.expectRow(sub.id, {{"price_id", "price_s1_premium_month"}});
}

void aChangeUndoneInTheSameSecond(History& s)
{
    s.customer("metrics");
    Billed sub = s.subscribe(0, "price_metrics_pro");
    s.changePrice(day, sub, "price_metrics_team");
    s.changePrice(day, sub, "price_metrics_pro");
    s.expectAccess(2 * day, {{"tier", "pro"}});
    s.expectNoFinding("order_unsure", {sub.id});
}

void pausedAndResumedInOneSecond(History& s)
{
    s.customer("metrics");
    Billed sub = s.subscribe(0, "price_metrics_pro");
    s.update(day, sub, {{"status", "paused"}});
    s.send(day, "customer.subscription.paused", s.json(sub));
    s.update(day, sub, {{"status", "active"}});
    s.send(day, "customer.subscription.resumed", s.json(sub));
    s.expectAccess(2 * day, {{"state", "active"}});
    s.expectNoFinding("order_unsure", {sub.id});
}

void aChangeMadeAgainInTheSameSecond(History& s)
{
    s.customer("metrics");
    Billed sub = s.subscribe(0, "price_metrics_pro");
    for (const char* price : {"price_metrics_team", "price_metrics_pro", "price_metrics_team"})
        s.changePrice(day, sub, price);
    s.expectAccess(2 * day, {{"tier", "team"}});
    s.expectNoFinding("order_unsure", {sub.id});
}

void oneChangeToldInTwoEvents(History& s)
{
    s.customer("saas1");
    Billed sub = s.subscribe(0, "price_s1_baby_month");
    s.changePrice(day, sub, "price_s1_pro_month");
    s.events << merged(s.events.last(), {{"id", s.newId("evt")}});
    s.changePrice(day, sub, "price_s1_premium_month");
    s.changePrice(day, sub, "price_s1_pro_month");
    s.expectAccess(2 * day, {{"tier", "pro"}});
}

void aTieThatNothingBreaksGoesByEventId(History& s)
{
    s.customer("metrics");
    const Billed pro = s.subscribe(0, "price_metrics_pro");
    Billed team = pro;
    team.lines = {{"price_metrics_team"}};
    const QString first = s.send(day, "customer.subscription.updated", s.json(pro));
    const QString second = s.send(day, "customer.subscription.updated", s.json(team));
    s.expectAccess(2 * day, {{"tier", first > second ? "pro" : "team"}});
    s.expectFinding("order_unsure", {pro.id, first, second});
}

void aLaterVersionEndsTheDoubt(History& s)
{
    s.customer("metrics");
    Billed sub = s.subscribe(0, "price_metrics_pro");
    s.send(hour, "customer.subscription.updated", merged(s.json(sub), {{"status", "paused"}}));
    s.send(hour, "customer.subscription.updated", s.json(sub));
    s.changePrice(day, sub, "price_metrics_team");
    s.expectNoFinding("order_unsure", {sub.id});
}

void updatedAndCancelledInOneSecond(History& s)
{
    s.customer("metrics");
    Billed sub = s.subscribe(0, "price_metrics_pro");
    s.update(day, sub, {{"metadata", QJsonObject{{"note", "leaving"}}}});
    s.end(day, sub);
    s.expectAccess(2 * day, {{"tier", "free"}, {"state", "ended"}});
    s.expectRow(sub.id, {{"status", "canceled"}});
}

void aFinalVersionBeatsALaterOne(History& s)
{
    s.customer("metrics");
    Billed sub = s.subscribe(0, "price_metrics_pro");
    s.send(day + 1, "customer.subscription.updated", s.json(sub));
    s.end(day, sub);
    s.expectRow(sub.id, {{"status", "canceled"}});
}

void invoiceFinalizedAndPaidInOneSecond(History& s)
{
    s.customer("notes");
    const Billed sub = s.subscribe(0, "price_notes_monthly");
    Billed invoice = s.bill(0, sub, "subscription_create");
    s.invoiceEvent(0, "finalized", invoice, {{"status", "open"}});
    s.pay(0, invoice);
    s.expectRow(invoice.id,
                {{"status", "paid"}, {"subscription_id", sub.id}, {"total", 1200}, {"amount_remaining", 0}});
}

void oldSubscriptionEndsAfterANewOneBegan(History& s)
{
    s.customer("metrics");
    Billed old = s.subscribe(0, "price_metrics_team");
    const Billed fresh = s.subscribe(10 * day, "price_metrics_pro");
    s.end(11 * day, old);
    s.expectAccess(12 * day, {{"tier", "pro"}, {"state", "active"}, {"subscription_id", fresh.id}});
    s.expectNoFinding("double_subscription", {old.id, fresh.id});
}

void abandonedAttemptExpiresAfterAGoodOne(History& s)
{
    s.customer("metrics");
    Billed abandoned = s.subscribe(0, "price_metrics_pro", {{"status", "incomplete"}});
    s.subscribe(3 * hour, "price_metrics_pro");
    s.update(23 * hour, abandoned, {{"status", "incomplete_expired"}});
    s.expectAccess(day, {{"tier", "pro"}, {"state", "active"}});
}

void checkoutDoesNotReviveACancelledSubscription(History& s)
{
    s.customer("scout");
    Billed sub = s.subscribe(0, "price_desk_monthly");
    s.checkout(1, sub.id, {{"user_id", s.user}, {"tier", "desk"}});
    s.end(hour, sub);
    s.expectAccess(2 * hour, {{"tier", "free"}, {"state", "ended"}});
}

void aBareObjectRanksBelowEveryEvent(History& s)
{
    s.customer("metrics");
    const Billed sub = s.subscribe(0, "price_metrics_pro");
    s.events << merged(s.json(sub), {{"status", "paused"}});
    s.expectRow(sub.id, {{"status", "active"}});
}

} // namespace

QList<Telling> orderHistories()
{
    return {TELLING(createdAndActivatedInOneSecond),
            TELLING(trialNoticeAndUpgradeInOneSecond),
            TELLING(twoUpdatesInOneSecond),
            TELLING(aChangeUndoneInTheSameSecond),
            TELLING(pausedAndResumedInOneSecond),
            TELLING(aChangeMadeAgainInTheSameSecond),
            TELLING(oneChangeToldInTwoEvents),
            TELLING(aTieThatNothingBreaksGoesByEventId),
            TELLING(aLaterVersionEndsTheDoubt),
            TELLING(updatedAndCancelledInOneSecond),
            TELLING(aFinalVersionBeatsALaterOne),
            TELLING(invoiceFinalizedAndPaidInOneSecond),
            TELLING(oldSubscriptionEndsAfterANewOneBegan),
            TELLING(abandonedAttemptExpiresAfterAGoodOne),
            TELLING(checkoutDoesNotReviveACancelledSubscription),
            TELLING(aBareObjectRanksBelowEveryEvent)};
}

} // namespace billhook::test
