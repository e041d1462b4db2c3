#include "tests/support/office.h"
#include "tests/support/stripe_json.h"
#include "tests/support/suite.h"

namespace billhook::test {

class DatesTest : public QObject {
    Q_OBJECT

    static qint64 periodOf(const QJsonObject& subscription, const QString& side)
    {
        return subscription["items"]["data"][0]["current_period_" + side].toInteger();
    }

    static QString isoOf(qint64 time) { return toIso(fromUnix(time)); }

private slots:
    void aLaterBillingDateGivesTheDaysBetween()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const qint64 until = periodOf(sub, "end") + 9 * day;
        const QJsonObject moved =
            office.apply({"move-billing-date", textAt(sub, "id"), "--until", isoOf(until)});
        QCOMPARE(amountsIn(moved), {});
        VERIFY_CONTAINS(notesIn(moved), "trialing");
        QCOMPARE(office.access("metrics", "u1").value("tier"), "pro");
        VERIFY_CONTAINS(office.refusal({"move-billing-date", textAt(sub, "id"), "--until", isoOf(until)}),
                        "already renews");
        VERIFY_CONTAINS(
            office.refusal({"move-billing-date", textAt(sub, "id"), "--until", isoOf(until - 15 * day)}),
            "has paid for time after");
        COMPARE_KEYS(office.renew(sub), {{"created", until}, {"amount_paid", 900}});
    }

    void anEarlierBillingDateCreditsWhatWasPaidBeyondIt()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        // Two thirds into the period, so that a third of its $9.00 comes back.
        const qint64 until = periodOf(sub, "end") - (periodOf(sub, "end") - periodOf(sub, "start")) / 3;
        QCOMPARE(amountsIn(office.apply({"move-billing-date", textAt(sub, "id"), "--until", isoOf(until)})),
                 {"credited 300 now"});
        COMPARE_KEYS(office.renew(sub), {{"created", until}, {"amount_paid", 600}});
        QCOMPARE(office.renew(sub).value("amount_paid"), 900);
    }

    void aPauseEndsByItself()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const qint64 until = periodOf(sub, "start") + 70 * day;
        office.apply({"pause", textAt(sub, "id"), "--until", isoOf(until)});
        QCOMPARE(office.access("metrics", "u1").value("state"), "paused");
        office.stripe.advance(69);
        QCOMPARE(office.fresh(sub).value("status"), "paused");
        office.stripe.advance(2);
        QCOMPARE(office.fresh(sub).value("status"), "active");
        COMPARE_KEYS(office.latestInvoice(sub), {{"created", until}, {"total", 900}, {"status", "paid"}});
        QCOMPARE(office.renew(sub).value("total"), 900);
    }

    void aPauseWithAnEndCanBeResumedRepeatedAndCancelled()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QString id = textAt(sub, "id");
        const auto pauseTo = [&](int days) {
            office.apply({"pause", id, "--until", isoOf(periodOf(sub, "start") + days * day)});
        };
        pauseTo(10);
        VERIFY_CONTAINS(changesIn(office.apply({"resume", id})).join('\n'), "Scheduled: A pause until");
        const QJsonObject resumed = office.latestInvoice(sub);
        office.stripe.advance(11);
        QCOMPARE(office.latestInvoice(sub).value("id"), resumed["id"]);

        pauseTo(13);
        office.stripe.advance(3);
        pauseTo(60);
        office.apply({"cancel", id, "--now"});
        const qsizetype invoices = office.stripe.all("invoices").size();
        office.stripe.advance(60);
        QCOMPARE(office.fresh(sub).value("status"), "canceled");
        QCOMPARE(office.stripe.all("invoices").size(), invoices);
    }

    void aPlanChangesWithoutProration()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        office.stripe.advance(10);
        const QJsonObject changed =
            office.apply({"change-plan", textAt(sub, "id"), "--plan", "team", "--no-proration"});
        QCOMPARE(office.access("metrics", "u1").value("tier"), "team");
        QCOMPARE(office.stripe.all("invoices").size(), 1);
        const QJsonObject renewal = office.renew(sub);
        QCOMPARE(renewal["amount_paid"], 2900);
        QCOMPARE(amountsIn(changed), chargeOf(renewal, false));

        const QJsonObject monthly = office.subscribe("trips", "u2", "price_trips_monthly");
        const QJsonObject yearly = office.apply(
            {"change-plan", textAt(monthly, "id"), "--plan", "price_trips_annual", "--no-proration"});
        QCOMPARE(amountsIn(yearly), chargeOf(office.latestInvoice(monthly), true));
        QCOMPARE(office.latestInvoice(monthly).value("amount_paid"),
                 office.stripe.get("prices/price_trips_annual").value("unit_amount"));
    }

    void aScheduleThatWasLeftBareIsUsed()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_team");
        const QJsonObject bare =
            office.stripe.post("subscription_schedules", {{"from_subscription", sub["id"]}});
        office.apply({"change-plan", textAt(sub, "id"), "--plan", "pro", "--at-period-end"});
        QCOMPARE(office.fresh(sub).value("schedule"), bare["id"]);
        QCOMPARE(office.renew(sub).value("amount_paid"), 900);
    }
};

const bool datesAdded = addToSuite<DatesTest>("dates");

} // namespace billhook::test

#include "dates_test.moc"
