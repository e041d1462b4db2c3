#include "tests/support/office.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// Fixes while an invoice is unpaid, or its payment has not settled.
class UnpaidTest : public QObject {
    Q_OBJECT

    struct TwoUnpaid {
        explicit TwoUnpaid(const QString& statusFollows = "latest_invoice")
        {
            office.stripe.post("sandbox/settings",
                               {{"after_last_retry", "past_due"}, {"status_follows", statusFollows}});
            sub = office.subscribe("metrics", "u1", "price_metrics_pro");
            older = textAt(office.failRenewal(sub), "id");
            newer = textAt(office.failRenewal(sub), "id");
            office.useCard(sub, "pm_card_visa");
        }

        QJsonValue status() { return office.fresh(sub).value("status"); }

        Office office;
        QJsonObject sub;
        QString older;
        QString newer;
    };

    /// The line of the notes that names the invoice.
    static QString noteOn(const QString& invoiceId, const QJsonObject& preview)
    {
        return notesIn(preview).split('\n').filter(invoiceId).value(0);
    }

private slots:
    void payingTheNewestNamesTheOlderOne_data()
    {
        QTest::addColumn<QString>("setting");
        QTest::addColumn<QString>("status");
        QTest::newRow("by default") << "latest_invoice"
                                    << "active";
        QTest::newRow("all invoices") << "all_invoices"
                                      << "past_due";
    }

    void payingTheNewestNamesTheOlderOne()
    {
        QFETCH(QString, setting);
        QFETCH(QString, status);
        TwoUnpaid c(setting);
        const QJsonObject first = c.office.apply({"retry-payment", c.newer});
        VERIFY_CONTAINS(noteOn(c.older, first), "$9.00 stays unpaid");
        VERIFY_CONTAINS(notesIn(first), "all invoices");
        QVERIFY(!notesIn(first).contains("no longer past due"));
        QCOMPARE(c.status(), status);

        const QJsonObject second = c.office.apply({"retry-payment", c.older});
        QCOMPARE(changesIn(second).contains("Status: Past due > Active"), status == "past_due");
        QVERIFY(!notesIn(second).contains("stays unpaid"));
        QCOMPARE(c.status(), "active");
    }

    void whereAnUnpaidOneDecidesTheArrearsStay_data()
    {
        QTest::addColumn<QString>("fix");
        QTest::addColumn<bool>("isOnNewer");
        QTest::newRow("the newer is voided") << "void-invoice" << true;
        QTest::newRow("the older is paid") << "retry-payment" << false;
        QTest::newRow("the older is written off") << "write-off" << false;
    }

    void whereAnUnpaidOneDecidesTheArrearsStay()
    {
        QFETCH(QString, fix);
        QFETCH(bool, isOnNewer);
        TwoUnpaid c;
        const QJsonObject done = c.office.apply({fix, isOnNewer ? c.newer : c.older});
        VERIFY_CONTAINS(noteOn(isOnNewer ? c.older : c.newer, done), "stays unpaid");
        VERIFY_CONTAINS(notesIn(done), "stays past due");
        QCOMPARE(c.status(), "past_due");
    }

    void everyFixThatLeavesAnInvoiceUnpaidNamesIt()
    {
        TwoUnpaid c;
        for (QString fix : {"change-plan SUB --plan team", "change-quantity SUB --quantity 2", "cancel SUB",
                            "cancel SUB --now", "pause SUB --keep-access", "write-off NEW",
                            "credit-note NEW --amount 900"}) {
            const QJsonObject shown =
                c.office.preview(fix.replace("SUB", textAt(c.sub, "id")).replace("NEW", c.newer).split(' '));
            VERIFY_CONTAINS(noteOn(c.older, shown), "$9.00 stays unpaid");
        }
        // The subscription is then active, and only Stripe's list shows the older invoice.
        c.office.apply({"retry-payment", c.newer});
        const QJsonObject pausing = c.office.preview({"pause", textAt(c.sub, "id")});
        VERIFY_CONTAINS(noteOn(c.older, pausing), "stays unpaid");
        QVERIFY(!notesIn(pausing).contains("This period is not paid for"));
    }

    void aDebitThatIsClearingIsNeitherPaidNorTriedAgain()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QJsonObject invoice = office.failRenewal(sub);
        const QString id = textAt(invoice, "id");
        office.useCard(sub, "pm_usBankAccount_success");
        VERIFY_CONTAINS(office.refusal({"retry-payment", id}), "not paid until it settles");
        QCOMPARE(office.audit().first()["result"], "partial");
        for (const char* fix : {"retry-payment", "void-invoice", "write-off"})
            VERIFY_CONTAINS(office.refusal({fix, id}), "still clearing");
        VERIFY_CONTAINS(office.refusal({"credit-note", id, "--amount", "100"}), "still clearing");
        VERIFY_CONTAINS(noteOn(id, office.preview({"cancel", textAt(sub, "id"), "--now", "--refund"})),
                        "still clearing");
        QCOMPARE(office.audit().size(), 1);
        office.stripe.advance(4);
        QCOMPARE(office.fresh(invoice).value("amount_paid"), 900);
    }

    void afterAFirstDebitFailedTheCreditIsForTimeNeverPaid()
    {
        Office office;
        const QJsonObject customer = office.stripe.post(
            "customers", {{"invoice_settings",
                           QJsonObject{{"default_payment_method", "pm_usBankAccount_insufficientFunds"}}}});
        const QJsonObject sub = office.stripe.post(
            "subscriptions", {{"customer", customer["id"]},
                              {"items", QJsonArray{QJsonObject{{"price", "price_metrics_team"}}}}});
        office.stripe.advance(4);
        office.run({"sync"});
        QCOMPARE(office.latestInvoice(sub).value("status"), "void");
        VERIFY_CONTAINS(notesIn(office.preview({"change-plan", textAt(sub, "id"), "--plan", "pro"})),
                        "This period is not paid for");
        VERIFY_CONTAINS(notesIn(office.preview({"pause", textAt(sub, "id")})), "This period is not paid for");
    }

    void anInvoiceWhosePaymentWasDetachedIsOwedAgain()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QString id = textAt(sub, "latest_invoice");
        const QJsonValue payment =
            office.stripe.all("invoice_payments", {{"invoice", id}}).first().value("payment");
        // Within one second, the mirror takes `paid` for the last word.
        office.stripe.advance(1);
        office.stripe.post("invoices/" + id + "/detach_payment",
                           {{"payment_intent", payment["payment_intent"]}});
        VERIFY_CONTAINS(office.refusal({"refund", id}), "Nothing has been paid");
        QCOMPARE(amountsIn(office.apply({"retry-payment", id})), {"charged 900 now"});
        QCOMPARE(office.latestInvoice(sub).value("status"), "paid");
    }

    void voidingAFirstInvoiceEndsTheSubscription()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro",
                                                 {{"payment_behavior", "default_incomplete"}});
        VERIFY_CONTAINS(notesIn(office.apply({"void-invoice", textAt(sub, "latest_invoice")})),
                        "the subscription ends");
        QCOMPARE(office.fresh(sub).value("status"), "incomplete_expired");
    }

    void aResumeThatWasDeclinedIsPaidAndNotBilledAnew()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_team");
        const QString id = textAt(sub, "id");
        office.stripe.advance(20);
        office.apply({"pause", id});
        office.useCard(sub, "pm_card_chargeCustomerFail");
        VERIFY_CONTAINS(office.refusal({"resume", id}), "declined");
        QCOMPARE(office.audit().first()["result"], "partial");
        QCOMPARE(office.access("metrics", "u1").value("state"), "paused");
        const QJsonObject invoice = office.latestInvoice(sub);
        VERIFY_CONTAINS(office.refusal({"resume", id}), "declined");

        office.useCard(sub, "pm_card_visa");
        const QJsonObject resumed = office.apply({"resume", id});
        QCOMPARE(office.fresh(sub).value("latest_invoice"), invoice["id"]);
        QCOMPARE(chargeOf(office.fresh(invoice), true), amountsIn(resumed));
        QCOMPARE(office.access("metrics", "u1").value("tier"), "team");
    }
};

const bool unpaidAdded = addToSuite<UnpaidTest>("unpaid");

} // namespace billhook::test

#include "unpaid_test.moc"
