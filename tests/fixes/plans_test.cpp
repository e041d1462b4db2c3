#include "stripe/schedules.h"
#include "tests/support/office.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// In each of these, what the preview said is compared with what the sandbox then bills.
class PlansTest : public QObject {
    Q_OBJECT

    /// What is left of a period's price, by the second.
    static qint64 unusedAfter(qint64 price, const QJsonObject& subscription, qint64 time)
    {
        const QJsonValue item = subscription["items"]["data"][0];
        const qint64 end = item["current_period_end"].toInteger();
        const qint64 whole = end - item["current_period_start"].toInteger();
        return (2 * price * (end - time) + whole) / (2 * whole);
    }

    /// From the time at which the preview was made.
    static qint64 unusedPartOf(qint64 price, const QJsonObject& subscription, const QJsonObject& preview)
    {
        return unusedAfter(price, subscription, textAt(preview, "preview").section('-', 0, 0).toLongLong());
    }

    static QJsonObject twoOf(const QString& price)
    {
        return {{"items", QJsonArray{QJsonObject{{"price", price}, {"quantity", 2}}}}};
    }

private slots:
    void anUpgradeIsProratedAndKeepsItsItemAndQuantity()
    {
        Office office;
        const QJsonObject sub = office.subscribe("scout", "u1", {}, twoOf("price_analyst_monthly"));
        office.stripe.advance(10);
        office.preview({"change-plan", textAt(sub, "id"), "--plan", "desk"});
        QCOMPARE(office.fresh(sub), sub);
        QCOMPARE(office.audit(), QJsonArray());

        const QJsonObject done = office.apply({"change-plan", textAt(sub, "customer"), "--plan", "desk"});
        const qint64 due = unusedPartOf(9998, sub, done) - unusedPartOf(3998, sub, done);
        QVERIFY(due > 3800 && due < 4100);
        QCOMPARE(amountsIn(done), {QString("charged %1 now").arg(due)});
        QCOMPARE(chargeOf(office.latestInvoice(sub), true), amountsIn(done));
        QCOMPARE(itemsOf(office.fresh(sub)), {"2 price_desk_monthly"});
        QCOMPARE(office.fresh(sub).value("items")["data"][0]["id"], sub["items"]["data"][0]["id"]);
        QCOMPARE(office.access("scout", "u1").value("tier"), "desk");
        VERIFY_CONTAINS(office.refusal({"change-plan", textAt(sub, "id"), "--plan", "desk"}),
                        "already on this price");
        VERIFY_CONTAINS(office.refusal({"change-plan", textAt(sub, "id"), "--plan", "gold"}),
                        "analyst, desk");
    }

    void aFounderStaysOneAndADowngradeIsCredited()
    {
        Office office;
        const QJsonObject sub = office.subscribe("scout", "u1", "price_desk_monthly");
        const QString id = textAt(sub, "id");
        office.stripe.advance(5);
        const QJsonObject founder = office.apply({"founder-price", id});
        const qint64 first = unusedPartOf(4999, sub, founder) - unusedPartOf(3499, sub, founder);
        QCOMPARE(amountsIn(founder), {QString("credited %1 now").arg(first)});
        QCOMPARE(office.stripe.get("customers/" + textAt(sub, "customer")).value("balance"), -first);

        const QJsonObject lower = office.apply({"change-plan", id, "--plan", "analyst"});
        const qint64 second = unusedPartOf(3499, sub, lower) - unusedPartOf(1499, sub, lower);
        QCOMPARE(amountsIn(lower), {QString("credited %1 now").arg(second)});
        QCOMPARE(office.stripe.get("customers/" + textAt(sub, "customer")).value("balance"), -first - second);
        COMPARE_KEYS(office.access("scout", "u1"),
                     {{"price_id", "price_analyst_founder"}, {"is_founder", true}});
    }

    void aNewIntervalBeginsANewPeriod()
    {
        Office office;
        const QJsonObject sub = office.subscribe("notes", "u1", "price_notes_monthly");
        const qint64 before = office.stripe.post("sandbox/clock", {{"days", 20}}).value("now").toInteger();
        const QJsonObject done = office.apply({"change-plan", textAt(sub, "id"), "--plan", "pro_yearly"});
        // Stripe takes no proration date with a new period, so the credit is of the second of the change.
        const QJsonObject invoice = office.latestInvoice(sub);
        const qint64 billed = 12000 - unusedAfter(1200, sub, invoice["created"].toInteger());
        QCOMPARE(invoice["amount_paid"], billed);
        const qint64 shown = amountsIn(done).value(0).section(' ', 1, 1).toLongLong();
        QVERIFY2(shown >= 12000 - unusedAfter(1200, sub, before) && shown <= billed,
                 qPrintable(amountsIn(done).join(", ")));
        VERIFY_CONTAINS(encoded(done), "can be a little less");
    }

    void aChangeAtThePeriodsEndKeepsTheDiscount_data()
    {
        QTest::addColumn<QStringList>("story");
        QTest::addColumn<int>("billed");
        QTest::newRow("a downgrade") << QStringList{"metrics", "price_metrics_team", "pro"} << 2 * 900 / 2;
        QTest::newRow("to yearly") << QStringList{"notes", "price_notes_monthly", "pro_yearly"}
                                   << 2 * 12000 / 2;
    }

    void aChangeAtThePeriodsEndKeepsTheDiscount()
    {
        QFETCH(QStringList, story);
        QFETCH(int, billed);
        Office office;
        office.stripe.post("coupons", {{"id", "HALF"}, {"percent_off", 50}, {"duration", "forever"}});
        const QJsonObject sub = office.subscribe(
            story[0], "u1", {},
            merged(twoOf(story[1]), {{"discounts", QJsonArray{QJsonObject{{"coupon", "HALF"}}}}}));
        const QJsonObject done =
            office.apply({"change-plan", textAt(sub, "id"), "--plan", story[2], "--at-period-end"});
        QCOMPARE(office.access(story[0], "u1").value("price_id"), story[1]);

        // In flexible billing, a new interval restarts the period only when the phase says so.
        QCOMPARE(
            office.stripe.all("subscription_schedules").first().value("phases")[1]["billing_cycle_anchor"]
                == "phase_start",
            story[2] == "pro_yearly");
        const QJsonObject renewal = office.renew(sub);
        QCOMPARE(renewal["amount_paid"], billed);
        QCOMPARE(chargeOf(renewal, false), amountsIn(done));
    }

    void aScheduleNeverUndoesAFix()
    {
        Office office;
        const QJsonObject sub = office.subscribe("saas1", "u1", "price_s1_premium_month");
        const QString id = textAt(sub, "id");
        const QStringList downgrade{"change-plan", id, "--plan", "baby", "--at-period-end"};
        office.apply(downgrade);
        VERIFY_CONTAINS(office.refusal({"change-quantity", id, "--quantity", "3"}),
                        "Drop the scheduled change");
        VERIFY_CONTAINS(office.refusal({"undo-cancel", id}), "not set to cancel");
        office.apply({"drop-scheduled", id});
        QCOMPARE(office.renew(sub).value("amount_paid"), 2400);

        office.apply(downgrade);
        office.useCard(sub, "pm_card_chargeCustomerFail");
        VERIFY_CONTAINS(office.refusal({"change-plan", id, "--plan", "pro"}), "declined");
        QVERIFY(office.fresh(sub).value("schedule").isString());
        office.useCard(sub, "pm_card_visa");
        const QJsonObject upgrade = office.apply({"change-plan", id, "--plan", "pro"});
        VERIFY_CONTAINS(encoded(upgrade), "Dropped");
        QCOMPARE(chargeOf(office.latestInvoice(sub), true), amountsIn(upgrade));
        QCOMPARE(office.renew(sub).value("amount_paid"), 6000);

        office.apply(downgrade);
        office.apply({"cancel", id});
        office.renew(sub);
        QCOMPARE(office.fresh(sub).value("status"), "canceled");
    }

    void aScheduledPauseIsAComingChange()
    {
        QVERIFY(!stripe::comingChangeIn({{"pause_schedules", QJsonArray()}}));
        QVERIFY(stripe::comingChangeIn({{"pause_schedules", QJsonArray{QJsonObject()}}}).value().isPause);
    }

    void quantitiesAndAddOnsAreProrated()
    {
        Office office;
        const QJsonObject sub = office.subscribe("saas1", "u1", "price_s1_pro_month");
        const QString id = textAt(sub, "id");
        office.stripe.advance(12);
        const QJsonObject added =
            office.apply({"add-addon", id, "--price", "price_s1_seats", "--quantity", "2"});
        QCOMPARE(amountsIn(added), {QString("charged %1 now").arg(unusedPartOf(2000, sub, added))});
        QCOMPARE(chargeOf(office.latestInvoice(sub), true), amountsIn(added));
        QCOMPARE(office.access("saas1", "u1").value("features")["seats"], 20);

        const QJsonObject more = office.apply({"change-quantity", id, "--quantity", "3"});
        QCOMPARE(
            amountsIn(more),
            {QString("charged %1 now").arg(unusedPartOf(18000, sub, more) - unusedPartOf(6000, sub, more))});
        QCOMPARE(chargeOf(office.latestInvoice(sub), true), amountsIn(more));

        const QJsonObject removed = office.apply({"remove-addon", id, "--price", "price_s1_seats"});
        QCOMPARE(amountsIn(removed), {QString("credited %1 now").arg(unusedPartOf(2000, sub, removed))});
        QCOMPARE(office.latestInvoice(sub).value("total"), -unusedPartOf(2000, sub, removed));
        QCOMPARE(itemsOf(office.fresh(sub)), {"3 price_s1_pro_month"});
        VERIFY_CONTAINS(office.refusal({"add-addon", id, "--price", "price_desk_monthly"}),
                        "not an add-on of Studio");
        VERIFY_CONTAINS(office.refusal({"change-quantity", id, "--quantity", "-1"}), "whole number");
    }

    void aDeclinedUpgradeChangesNothing()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        office.useCard(sub, "pm_card_chargeCustomerFail");
        VERIFY_CONTAINS(office.refusal({"change-plan", textAt(sub, "id"), "--plan", "team"}), "declined");
        QCOMPARE(office.fresh(sub), sub);
        QCOMPARE(office.audit().first()["result"], "failed");
        QCOMPARE(office.audit().first()["request_ids"].toArray().size(), 1);
    }

    void aTrialIsExtendedAndBilledLater()
    {
        Office office;
        const QJsonObject sub =
            office.subscribe("metrics", "u1", "price_metrics_pro", {{"trial_period_days", 7}});
        const QString id = textAt(sub, "id");
        const QString until = toIso(fromUnix(sub["trial_end"].toInteger() + 10 * day));
        VERIFY_CONTAINS(office.refusal({"extend-trial", id, "--until", "2020-01-01"}), "has passed");
        QCOMPARE(amountsIn(office.apply({"extend-trial", id, "--until", until})),
                 {"charged 900 " + until.left(10)});
        const QJsonObject changed = office.apply({"change-plan", id, "--plan", "team"});
        QCOMPARE(amountsIn(changed), {"charged 2900 " + until.left(10)});
        QCOMPARE(chargeOf(office.renew(sub), false), amountsIn(changed));
    }

    void aCouponLowersTheNextInvoice()
    {
        Office office;
        office.stripe.post("coupons", {{"id", "SORRY 10"}, {"percent_off", 10}, {"duration", "once"}});
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_team");
        VERIFY_CONTAINS(office.refusal({"apply-coupon", textAt(sub, "id"), "--coupon", "NONE"}),
                        "no coupon NONE");
        const QJsonObject done = office.apply({"apply-coupon", textAt(sub, "id"), "--coupon", "SORRY 10"});
        const QJsonObject renewal = office.renew(sub);
        QCOMPARE(renewal["amount_paid"], 2610);
        QCOMPARE(chargeOf(renewal, false), amountsIn(done));
    }

    void eitherSpellingOfACancellationIsUndone()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QString id = textAt(sub, "id");
        QCOMPARE(amountsIn(office.apply({"cancel", id})), {});
        COMPARE_KEYS(office.access("metrics", "u1"), {{"tier", "pro"}, {"cancel_at_period_end", true}});
        const QJsonObject undone = office.apply({"undo-cancel", id});
        QCOMPARE(chargeOf(office.renew(sub), false), amountsIn(undone));

        // As the portal does it, and with no word to the workspace.
        office.stripe.post("subscriptions/" + id, {{"cancel_at", "max_period_end"}});
        VERIFY_CONTAINS(office.refusal({"cancel", id}), "already set to end");
        const QJsonObject again = office.apply({"undo-cancel", id});
        QCOMPARE(chargeOf(office.renew(sub), false), amountsIn(again));

        const qsizetype invoices = office.stripe.all("invoices").size();
        QCOMPARE(amountsIn(office.apply({"cancel", id, "--now"})), {});
        QCOMPARE(office.access("metrics", "u1").value("state"), "ended");
        QCOMPARE(office.stripe.all("invoices").size(), invoices);
        QCOMPARE(office.stripe.all("refunds").size(), 0);
    }

    void aPauseCreditsAndAResumeCharges()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_team");
        const QString id = textAt(sub, "id");
        office.apply({"pause", id, "--keep-access"});
        QCOMPARE(office.renew(sub).value("status"), "void");
        QCOMPARE(office.access("metrics", "u1").value("tier"), "team");
        const QJsonObject collecting = office.apply({"resume", id});
        QCOMPARE(chargeOf(office.renew(sub), false), amountsIn(collecting));

        // Stripe takes no proration date here, and a cent of this price lasts a quarter of an hour.
        const QJsonObject running = office.fresh(sub);
        const QJsonValue item = running["items"]["data"][0];
        const qint64 half =
            (item["current_period_start"].toInteger() + item["current_period_end"].toInteger()) / 2;
        office.stripe.post("sandbox/clock", {{"to", half}});
        QCOMPARE(amountsIn(office.apply({"pause", id})), {"credited 1450 now"});
        QCOMPARE(office.latestInvoice(sub).value("total"), -1450);
        COMPARE_KEYS(office.access("metrics", "u1"), {{"tier", "free"}, {"state", "paused"}});

        office.stripe.advance(40);
        QCOMPARE(amountsIn(office.apply({"resume", id})), {"charged 1450 now"});
        QCOMPARE(chargeOf(office.latestInvoice(sub), true), {"charged 1450 now"});
        QCOMPARE(office.access("metrics", "u1").value("tier"), "team");
    }

    void classicBillingIsResumedByPayingItsInvoiceAndIsNeverPaused()
    {
        Office office;
        const QJsonObject pauses{{"end_behavior", QJsonObject{{"missing_payment_method", "pause"}}}};
        const auto pausedWith = [&](const QString& userId, const QString& card) {
            QJsonObject sub = office.subscribe("metrics", userId, "price_metrics_team",
                                               {{"billing_mode", QJsonObject{{"type", "classic"}}},
                                                {"trial_period_days", 3},
                                                {"trial_settings", pauses}});
            office.useCard(sub, "");
            office.stripe.advance(4);
            office.useCard(sub, card);
            return sub;
        };
        const QJsonObject declined = pausedWith("u1", "pm_card_chargeCustomerFail");
        VERIFY_CONTAINS(office.refusal({"resume", textAt(declined, "id")}), "invoice is not paid");
        QCOMPARE(office.fresh(declined).value("status"), "past_due");

        const QJsonObject sub = pausedWith("u2", "pm_card_visa");
        const QJsonObject resumed = office.apply({"resume", textAt(sub, "id")});
        QCOMPARE(chargeOf(office.latestInvoice(sub), true), amountsIn(resumed));
        QCOMPARE(office.access("metrics", "u2").value("tier"), "team");
        VERIFY_CONTAINS(office.refusal({"pause", textAt(sub, "id")}), "classic billing");
    }

    void anUpgradeDoesNotAskAnAbsentCustomerToAuthenticate()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        office.useCard(sub, "pm_card_authenticationRequiredSetupForOffSession");
        office.apply({"change-plan", textAt(sub, "id"), "--plan", "team"});
        QCOMPARE(office.latestInvoice(sub).value("status"), "paid");
    }

    void cancellingMixedIntervalsKeepsTheYearThatWasPaidFor()
    {
        Office office;
        const QJsonArray items{QJsonObject{{"price", "price_notes_yearly"}},
                               QJsonObject{{"price", "price_s1_seats"}}};
        const QJsonObject sub = office.subscribe("notes", "u1", {}, {{"items", items}});
        office.apply({"cancel", textAt(sub, "id")});
        QCOMPARE(office.fresh(sub).value("cancel_at"), sub["items"]["data"][0]["current_period_end"]);
    }
};

const bool plansAdded = addToSuite<PlansTest>("plans");

} // namespace billhook::test

#include "plans_test.moc"
