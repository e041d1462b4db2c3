#include "tests/engine/history.h"

// Trips allows three days of grace. Scout sets no limit.
namespace billhook::test {
namespace {

struct Renewal {
    Billed subscription;
    Billed invoice;
};

Renewal declinedRenewal(History& s, const QString& app, const QString& price)
{
    s.customer(app);
    Billed subscription = s.subscribe(0, price);
    Billed invoice = s.renew(month, subscription);
    s.decline(month + hour, invoice);
    return {subscription, invoice};
}

void retriesDoNotStretchTheGracePeriod(History& s)
{
    auto [sub, invoice] = declinedRenewal(s, "trips", "price_trips_monthly");
    s.update(month + hour, sub, {{"status", "past_due"}});
    s.decline(month + 2 * day, invoice);
    s.expectAccess(month + 3 * day,
                   {{"tier", "pro"}, {"state", "grace"}, {"grace_until", iso(month + hour + 3 * day)}});
    s.expectAccess(month + 4 * day, {{"tier", "free"}, {"state", "lapsed"}});
}

void failedRenewalKnownOnlyFromTheInvoice(History& s)
{
    declinedRenewal(s, "trips", "price_trips_monthly");
    s.expectAccess(month + day,
                   {{"tier", "pro"}, {"state", "grace"}, {"grace_until", iso(month + hour + 3 * day)}});
}

void aMissedFirstFailureCountsFromFinalization(History& s)
{
    auto [sub, invoice] = declinedRenewal(s, "trips", "price_trips_monthly");
    s.events.removeLast();
    s.decline(month + 2 * day, invoice);
    s.expectAccess(month + 2 * day, {{"state", "grace"}, {"grace_until", iso(month + hour + 3 * day)}});
}

void paymentEndsTheGracePeriod(History& s)
{
    auto [sub, invoice] = declinedRenewal(s, "trips", "price_trips_monthly");
    s.update(month + hour, sub, {{"status", "past_due"}});
    s.pay(month + day, invoice);
    s.expectAccess(month + 9 * day, {{"tier", "pro"}, {"state", "active"}, {"grace_until", QJsonValue()}});
}

void newArrearsEarnNewGrace(History& s)
{
    auto [sub, invoice] = declinedRenewal(s, "trips", "price_trips_monthly");
    s.update(month + hour, sub, {{"status", "past_due"}});
    s.pay(month + day, invoice);
    s.update(month + day, sub, {{"status", "active"}});
    Billed next = s.renew(2 * month, sub);
    s.decline(2 * month + hour, next);
    s.update(2 * month + hour, sub, {{"status", "past_due"}});
    s.expectAccess(2 * month + day, {{"state", "grace"}, {"grace_until", iso(2 * month + hour + 3 * day)}});
}

void pastDueWithoutAGraceLimit(History& s)
{
    auto [sub, invoice] = declinedRenewal(s, "scout", "price_desk_monthly");
    s.update(month + hour, sub, {{"status", "past_due"}});
    s.expectAccess(month + 20 * day, {{"tier", "desk"},
                                      {"state", "grace"},
                                      {"subscription_status", "past_due"},
                                      {"grace_until", QJsonValue()}});
}

void stripeGivesUp(History& s)
{
    auto [sub, invoice] = declinedRenewal(s, "scout", "price_desk_monthly");
    s.update(month + 14 * day, sub, {{"status", "unpaid"}});
    s.expectAccess(month + 20 * day, {{"tier", "free"}, {"state", "lapsed"}});
}

void paidRenewalMovesThePeriodEnd(History& s)
{
    s.customer("trips");
    Billed invoice = s.bill(month, s.subscribe(0, "price_trips_monthly"));
    s.pay(month + hour, invoice);
    s.expectAccess(month + day,
                   {{"tier", "pro"}, {"state", "active"}, {"current_period_end", iso(2 * month)}});
}

void failedFirstPaymentGivesNoGrace(History& s)
{
    s.customer("trips");
    Billed invoice =
        s.bill(0, s.subscribe(0, "price_trips_monthly", {{"status", "incomplete"}}), "subscription_create");
    s.decline(1, invoice);
    s.expectAccess(hour, {{"tier", "free"}, {"state", "none"}, {"grace_until", QJsonValue()}});
}

void silenceAfterThePeriodIsAFindingAndNoDowngrade(History& s)
{
    s.customer("trips");
    const Billed silent = s.subscribe(-month - day - 1, "price_trips_monthly");
    const Billed justInTime = s.subscribe(-month - day, "price_trips_monthly");
    s.expectAccess(2 * day, {{"tier", "pro"}});
    s.expectFinding("stale_subscription", {silent.id});
    s.expectNoFinding("stale_subscription", {justInTime.id});
}

} // namespace

QList<Telling> arrearsHistories()
{
    return {TELLING(retriesDoNotStretchTheGracePeriod),
            TELLING(failedRenewalKnownOnlyFromTheInvoice),
            TELLING(aMissedFirstFailureCountsFromFinalization),
            TELLING(paymentEndsTheGracePeriod),
            TELLING(newArrearsEarnNewGrace),
            TELLING(pastDueWithoutAGraceLimit),
            TELLING(stripeGivesUp),
            TELLING(paidRenewalMovesThePeriodEnd),
            TELLING(failedFirstPaymentGivesNoGrace),
            TELLING(silenceAfterThePeriodIsAFindingAndNoDowngrade)};
}

} // namespace billhook::test
