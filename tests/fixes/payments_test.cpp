#include "tests/support/office.h"
#include "tests/support/suite.h"

namespace billhook::test {

class PaymentsTest : public QObject {
    Q_OBJECT

    static QList<qint64> refundsIn(Office& office)
    {
        QList<qint64> amounts;
        for (const QJsonObject& refund : office.stripe.all("refunds"))
            amounts.prepend(refund["amount"].toInteger());
        return amounts;
    }

    static qint64 balanceOf(Office& office, const QJsonObject& subscription)
    {
        return office.stripe.get("customers/" + textAt(subscription, "customer"))
            .value("balance")
            .toInteger();
    }

private slots:
    void aRetryChargesWhatIsOwed()
    {
        Office office;
        const QJsonObject sub = office.subscribe("trips", "u1", "price_trips_monthly");
        const QJsonObject invoice = office.failRenewal(sub);
        QCOMPARE(office.access("trips", "u1").value("state"), "grace");
        VERIFY_CONTAINS(office.refusal({"retry-payment", textAt(invoice, "id")}), "declined");
        VERIFY_CONTAINS(office.refusal({"retry-payment", textAt(sub, "customer")}),
                        "one of the customer's invoices");

        office.useCard(sub, "pm_card_visa");
        const QJsonObject done = office.apply({"retry-payment", textAt(invoice, "id")});
        QCOMPARE(amountsIn(done), {"charged 299 now"});
        QCOMPARE(chargeOf(office.fresh(invoice), true), amountsIn(done));
        COMPARE_KEYS(office.access("trips", "u1"), {{"state", "active"}, {"subscription_status", "active"}});
        VERIFY_CONTAINS(office.refusal({"retry-payment", textAt(invoice, "id")}), "is paid");
    }

    void anInvoiceIsVoidedOrWrittenOff()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        for (const auto& [action, status] :
             {std::pair("void-invoice", "void"), std::pair("write-off", "uncollectible")}) {
            const QJsonObject invoice = office.failRenewal(sub);
            QCOMPARE(amountsIn(office.apply({action, textAt(invoice, "id")})), {"forgiven 900 now"});
            COMPARE_KEYS(office.fresh(invoice),
                         {{"status", status}, {"amount_due", 900}, {"amount_paid", 0}});
            QCOMPARE(office.run({"show", textAt(invoice, "id")})["status"], status);
            QCOMPARE(office.access("metrics", "u1").value("state"), "active");
        }
    }

    void aRefundFindsItsWayFromTheInvoiceToTheCharge()
    {
        Office office;
        const QJsonObject sub = office.subscribe("saas1", "u1", "price_s1_premium_jpy");
        const QString invoice = textAt(sub, "latest_invoice");
        const QJsonObject part = office.apply({"refund", invoice, "--amount", "1000"});
        QCOMPARE(amountsIn(part), {"refunded 1000 now"});
        VERIFY_CONTAINS(textAt(part, "summary"), "¥1,000");
        VERIFY_CONTAINS(office.refusal({"refund", invoice, "--amount", "2501"}), "Only ¥2,500 is left");
        VERIFY_CONTAINS(office.refusal({"refund", invoice, "--amount", "19.99"}), "whole number");
        QCOMPARE(amountsIn(office.apply({"refund", textAt(office.stripe.all("charges").first(), "id")})),
                 {"refunded 2500 now"});
        QCOMPARE(refundsIn(office), QList<qint64>({1000, 2500}));
        VERIFY_CONTAINS(office.refusal({"refund", invoice}), "Nothing is left");
    }

    void onlyWhatWasCapturedIsRefunded()
    {
        Office office;
        const QString intent =
            textAt(office.stripe.post("payment_intents", {{"amount", 1000},
                                                          {"currency", "usd"},
                                                          {"payment_method", "pm_card_visa"},
                                                          {"capture_method", "manual"},
                                                          {"confirm", true}}),
                   "id");
        const QString charge =
            textAt(office.stripe.post("payment_intents/" + intent + "/capture", {{"amount_to_capture", 700}}),
                   "latest_charge");
        QCOMPARE(amountsIn(office.apply({"refund", charge, "--amount", "400"})), {"refunded 400 now"});
        QCOMPARE(amountsIn(office.apply({"refund", charge})), {"refunded 300 now"});
        VERIFY_CONTAINS(office.refusal({"refund", charge}), "Nothing is left");
    }

    void aCreditNoteFirstLowersWhatIsOwed()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_team");
        const QString paid = textAt(sub, "latest_invoice");
        const QJsonObject open = office.failRenewal(sub);
        QCOMPARE(amountsIn(office.apply({"credit-note", textAt(open, "id"), "--amount", "400"})),
                 {"forgiven 400 now"});
        QCOMPARE(office.fresh(open).value("amount_remaining"), 2500);

        QCOMPARE(amountsIn(office.apply({"credit-note", paid, "--amount", "500"})), {"credited 500 now"});
        QCOMPARE(balanceOf(office, sub), -500);
        QCOMPARE(amountsIn(office.apply({"credit-note", paid, "--amount", "700", "--refund"})),
                 {"refunded 700 now"});
        QCOMPARE(refundsIn(office), {700});
        VERIFY_CONTAINS(office.refusal({"credit-note", paid, "--amount", "1701"}), "Stripe refused");
        QCOMPARE(office.stripe.all("credit_notes").size(), 3);
    }

    void aCreditIsTakenOffTheNextInvoice()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QString customer = textAt(sub, "customer");
        VERIFY_CONTAINS(office.refusal({"credit-balance", customer, "--amount", "5", "--currency", "eur"}),
                        "billed in USD");
        QCOMPARE(amountsIn(office.apply({"credit-balance", customer, "--amount", "250"})),
                 {"credited 250 now"});
        QCOMPARE(balanceOf(office, sub), -250);
        QCOMPARE(office.renew(sub).value("amount_paid"), 650);
    }

    void ofTwoSubscriptionsTheSecondIsCancelledAndRefunded()
    {
        Office office;
        const QJsonObject first = office.subscribe("metrics", "u1", "price_metrics_pro");
        office.stripe.advance(1);
        const QJsonObject second = office.subscribe("metrics", "u1", "price_metrics_pro");
        QCOMPARE(amountsIn(office.apply({"cancel-duplicate", textAt(first, "id")})), {"refunded 900 now"});
        QCOMPARE(office.fresh(first).value("status"), "active");
        QCOMPARE(office.fresh(second).value("status"), "canceled");
        QCOMPARE(refundsIn(office), {900});
        QCOMPARE(office.stripe.all("refunds").first().value("customer"), second["customer"]);
        VERIFY_CONTAINS(office.refusal({"cancel-duplicate", textAt(first, "id")}), "not billed twice");
    }

    void ofTwoSubscriptionsTheUnpaidOneGoes()
    {
        Office office;
        const QJsonObject unpaid = office.subscribe("metrics", "u1", "price_metrics_pro");
        office.failRenewal(unpaid);
        const QJsonObject paid = office.subscribe("metrics", "u1", "price_metrics_pro");
        QCOMPARE(amountsIn(office.apply({"cancel-duplicate", textAt(paid, "id")})), {});
        QCOMPARE(office.fresh(unpaid).value("status"), "canceled");
        QCOMPARE(office.fresh(paid).value("status"), "active");
    }

    void linksWorkAndAreNeverLogged()
    {
        Office office;
        const QJsonObject sub = office.subscribe("scout", "u1", "price_analyst_monthly");
        const QString customer = textAt(sub, "customer");
        const QString portal = textAt(office.apply({"portal-link", customer}), "link");
        VERIFY_CONTAINS(portal, "/portal/");
        VERIFY_CONTAINS(office.refusal({"checkout-link", customer, "--plan", "desk"}),
                        "already has a subscription");

        QCOMPARE(amountsIn(office.apply({"cancel", textAt(sub, "id"), "--now", "--refund"})),
                 {"refunded 1999 now"});
        QCOMPARE(refundsIn(office), {1999});
        const QJsonObject checkout = office.apply({"checkout-link", customer, "--plan", "desk"});
        VERIFY_CONTAINS(textAt(checkout, "summary"), "$49.99");
        COMPARE_KEYS(office.stripe.all("checkout/sessions").first(),
                     {{"url", checkout["link"]}, {"customer", customer}, {"amount_total", 4999}});
        QVERIFY(!QJsonDocument(office.audit()).toJson().contains("http://"));
    }
};

const bool paymentsAdded = addToSuite<PaymentsTest>("payments");

} // namespace billhook::test

#include "payments_test.moc"
