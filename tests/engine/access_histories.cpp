#include "tests/engine/history.h"

namespace billhook::test {
namespace {

void founderCheckout(History& s)
{
    const QString customer = s.unnamedCustomer("scout");
    const Billed sub = s.subscribe(0, "price_analyst_founder");
    s.checkout(1, sub.id, {{"user_id", s.user}, {"tier", "analyst"}, {"is_founder", "true"}});
    s.expectAccess(day, {{"tier", "analyst"},
                         {"state", "active"},
                         {"is_founder", true},
                         {"customer_id", customer},
                         {"subscription_id", sub.id},
                         {"current_period_end", iso(month)},
                         {"features", QJsonObject{{"limits.scans", 500}}}});
    s.expectNoFinding("no_user", {customer});
    s.expectNoFinding("checkout_without_subscription", {sub.id});
}

void founderRateOutlivesTheCodes(History& s)
{
    s.customer("scout");
    Billed sub = s.subscribe(0, "price_desk_founder");
    Billed invoice = s.renew(5 * month, sub);
    s.pay(5 * month + hour, invoice);
    s.expectAccess(5 * month + day,
                   {{"tier", "desk"}, {"is_founder", true}, {"price_id", "price_desk_founder"}});
}

void paidCheckoutBeforeItsSubscriptionIsSeen(History& s)
{
    s.unnamedCustomer("trips");
    const QString checkout =
        s.checkout(0, s.newId("sub"), {{"app_id", "trips"}}, {{"client_reference_id", s.user}});
    s.expectAccess(60, {{"tier", "pro"}, {"state", "active"}, {"source", "checkout"}});
    s.expectFinding("checkout_without_subscription", {checkout});
}

void bankDebitNotSettled(History& s)
{
    s.customer("scout");
    s.checkout(0, s.newId("sub"), {{"tier", "desk"}}, {{"payment_status", "unpaid"}});
    s.expectAccess(60, {{"tier", "free"}, {"state", "none"}});
}

void userNamedOnlyOnTheSubscription(History& s)
{
    s.unnamedCustomer("metrics");
    s.subscribe(0, "price_metrics_team", {{"metadata", QJsonObject{{"userId", s.user}, {"plan", "team"}}}});
    s.expectAccess(60, {{"tier", "team"}, {"state", "active"}});
}

void oneUserTwoCustomersBothBilled(History& s)
{
    const QString first = s.customer("metrics");
    const Billed team = s.subscribe(0, "price_metrics_team");
    const QString second = s.customer("metrics");
    const Billed pro = s.subscribe(5, "price_metrics_pro");
    s.expectAccess(60, {{"tier", "team"}, {"subscription_id", team.id}});
    s.expectFinding("double_subscription", {team.id, pro.id});
    s.expectFinding("duplicate_customer", {first, second});
    s.expectRow(second, {{"tier", "team"}});
}

void aUserOfNoAppIsStillOneUser(History& s)
{
    const QJsonObject naming{{"metadata", QJsonObject{{"user_id", s.user}}}};
    const QString idle = s.customer({}, naming);
    s.customer({}, naming);
    s.subscribe(0, "price_of_no_app");
    s.expectRow(idle, {{"app_id", QJsonValue()}, {"state", "active"}});
}

void unknownPriceKeepsTheTier(History& s)
{
    s.customer("metrics");
    Billed sub = s.subscribe(0, "price_metrics_team");
    s.changePrice(day, sub, "price_nobody_mapped");
    s.expectAccess(2 * day, {{"tier", "team"}, {"state", "active"}, {"price_id", "price_nobody_mapped"}});
    s.expectFinding("unknown_price", {sub.id});
}

void unknownPriceBesideALowerOneKeepsTheTier(History& s)
{
    s.customer("saas1");
    Billed sub = s.subscribe(0, QList<Line>{{"price_s1_pro_month"}, {"price_s1_baby_month"}});
    s.change(day, sub, [](Billed& changed) { changed.lines[0] = {"price_nobody_mapped"}; });
    s.expectAccess(2 * day, {{"tier", "pro"}});
}

void aPackNamesItsApp(History& s)
{
    s.unnamedCustomer("notes");
    s.checkout(0, {}, {{"user_id", s.user}, {"pack", "pages"}});
    s.expectAccess(60, {{"features", QJsonObject{{"limits.pages", 1000}}}});
}

void unknownPriceGrantsNoDefaultTier(History& s)
{
    s.customer("trips");
    const Billed sub = s.subscribe(0, "price_of_another_product");
    s.expectAccess(day, {{"tier", "free"}});
    s.expectFinding("unknown_price", {sub.id});
}

void priceNoLongerSoldKeepsItsTier(History& s)
{
    s.customer("scout");
    const Billed sub = s.subscribe(0, "price_analyst_2025");
    s.expectAccess(day, {{"tier", "analyst"}, {"state", "active"}, {"is_founder", false}});
    s.expectNoFinding("unknown_price", {sub.id});
}

void portalCancelSetsOnlyCancelAt(History& s)
{
    s.customer("scout");
    Billed sub = s.subscribe(0, "price_analyst_monthly");
    s.update(day, sub, {{"cancel_at", start + month}, {"canceled_at", start + day}});
    s.expectAccess(
        2 * day,
        {{"tier", "analyst"}, {"state", "active"}, {"cancel_at_period_end", true}, {"ends_at", iso(month)}});
    s.expectAccess(month + 1, {{"tier", "free"}, {"state", "ended"}});
}

void cancelledDuringATrial(History& s)
{
    s.customer("metrics");
    Billed sub =
        s.subscribe(0, "price_metrics_pro", {{"status", "trialing"}, {"trial_end", start + 14 * day}});
    s.end(day, sub);
    s.expectAccess(2 * day, {{"tier", "free"}, {"state", "ended"}});
}

void trialEndsInAPause(History& s)
{
    s.customer("trips");
    Billed sub =
        s.subscribe(0, "price_trips_monthly", {{"status", "trialing"}, {"trial_end", start + 7 * day}});
    s.update(7 * day, sub, {{"status", "paused"}});
    s.send(7 * day, "customer.subscription.paused", s.json(sub));
    s.expectAccess(8 * day, {{"tier", "free"}, {"state", "paused"}});
}

void collectionPausedButStillActive(History& s)
{
    s.customer("metrics");
    Billed sub = s.subscribe(0, "price_metrics_pro");
    s.update(day, sub, {{"pause_collection", QJsonObject{{"behavior", "void"}}}});
    s.expectAccess(2 * day, {{"tier", "pro"}, {"state", "active"}});
}

void addOnAndMeteredItemsBeforeThePlan(History& s)
{
    s.customer("saas1");
    const Billed sub = s.subscribe(0, QList<Line>{{"price_s1_transcriptions", std::nullopt},
                                                  {"price_s1_seats", 2},
                                                  {"price_s1_pro_month"}});
    const QJsonObject features{{"seats", 20},
                               {"limits.max_projects", 50},
                               {"flags.priority_support", true},
                               {"flags.sso", true},
                               {"flags.audit_log", true}};
    s.expectAccess(60, {{"tier", "pro"}, {"price_id", "price_s1_pro_month"}, {"features", features}});
    s.expectNoFinding("unknown_price", {sub.id});
}

void oneTimePackBesideASubscription(History& s)
{
    s.customer("notes");
    s.subscribe(0, "price_notes_yearly");
    s.checkout(day, {}, {{"app_id", "notes"}, {"pack", "pages"}, {"quantity", "2"}});
    s.expectAccess(2 * day, {{"tier", "pro"}, {"features", QJsonObject{{"limits.pages", 7000}}}});
}

void aPackAloneIsNoSubscription(History& s)
{
    s.customer("notes");
    s.checkout(day, {}, {{"app_id", "notes"}, {"pack", "pages"}, {"quantity", "1"}});
    s.expectAccess(2 * day,
                   {{"tier", "free"}, {"state", "none"}, {"features", QJsonObject{{"limits.pages", 1000}}}});
}

void onlyAFullRefundTakesAPackBack(History& s)
{
    s.customer("notes");
    for (const int refunded : {99, 100}) {
        const QString payment = s.newId("pi");
        s.checkout(0, {}, {{"app_id", "notes"}, {"pack", "pages"}},
                   {{"payment_intent", payment}, {"amount_total", 100}});
        s.send(day, "refund.created",
               {{"id", s.newId("re")},
                {"object", "refund"},
                {"payment_intent", payment},
                {"status", "succeeded"},
                {"amount", refunded}});
    }
    s.expectAccess(2 * day, {{"features", QJsonObject{{"limits.pages", 1000}}}});
}

void aPendingRefundTakesAPackBackUntilItFails(History& s)
{
    s.customer("notes");
    for (const QString status : {"pending", "failed"}) {
        const QString payment = s.newId("pi");
        s.checkout(0, {}, {{"app_id", "notes"}, {"pack", "pages"}},
                   {{"payment_intent", payment}, {"amount_total", 100}});
        s.send(day, "refund.updated",
               {{"id", s.newId("re")},
                {"object", "refund"},
                {"payment_intent", payment},
                {"status", status},
                {"amount", 100}});
    }
    s.expectAccess(2 * day, {{"features", QJsonObject{{"limits.pages", 1000}}}});
}

void aPackBoughtAsAGuest(History& s)
{
    s.app = "notes";
    s.checkout(0, {}, {{"app_id", "notes"}, {"user_id", s.user}, {"pack", "pages"}});
    s.expectAccess(60, {{"features", QJsonObject{{"limits.pages", 1000}}}});
}

} // namespace

QList<Telling> accessHistories()
{
    return {TELLING(founderCheckout),
            TELLING(founderRateOutlivesTheCodes),
            TELLING(paidCheckoutBeforeItsSubscriptionIsSeen),
            TELLING(bankDebitNotSettled),
            TELLING(userNamedOnlyOnTheSubscription),
            TELLING(oneUserTwoCustomersBothBilled),
            TELLING(aUserOfNoAppIsStillOneUser),
            TELLING(unknownPriceKeepsTheTier),
            TELLING(unknownPriceBesideALowerOneKeepsTheTier),
            TELLING(aPackNamesItsApp),
            TELLING(unknownPriceGrantsNoDefaultTier),
            TELLING(priceNoLongerSoldKeepsItsTier),
            TELLING(portalCancelSetsOnlyCancelAt),
            TELLING(cancelledDuringATrial),
            TELLING(trialEndsInAPause),
            TELLING(collectionPausedButStillActive),
            TELLING(addOnAndMeteredItemsBeforeThePlan),
            TELLING(oneTimePackBesideASubscription),
            TELLING(aPackAloneIsNoSubscription),
            TELLING(onlyAFullRefundTakesAPackBack),
            TELLING(aPendingRefundTakesAPackBackUntilItFails),
            TELLING(aPackBoughtAsAGuest)};
}

} // namespace billhook::test
