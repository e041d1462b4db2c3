#include "tests/support/office.h"
#include "tests/support/proxy.h"
#include "tests/support/suite.h"

namespace billhook::test {

class OneOffTest : public QObject {
    Q_OBJECT

    static QStringList chargeFor(const QString& customerId)
    {
        return {"charge", customerId, "--amount", "5000", "--description", "Setup"};
    }

    /// The status and total of each invoice that is no subscription's, newest first.
    static QStringList oneOffsIn(Office& office)
    {
        QStringList found;
        for (const QJsonObject& invoice : office.stripe.all("invoices")) {
            if (invoice["billing_reason"] == "manual")
                found << textAt(invoice, "status") + ' ' + QString::number(invoice["total"].toInt());
        }
        return found;
    }

private slots:
    void exactlyTheTypedAmountIsCharged()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QString id = textAt(sub, "customer");
        office.stripe.post("invoiceitems", {{"customer", id}, {"amount", 111}, {"currency", "usd"}});
        // As Checkout leaves it, the card is the subscription's alone.
        const QJsonValue card =
            office.stripe.get("customers/" + id).value("invoice_settings")["default_payment_method"];
        office.stripe.post("subscriptions/" + textAt(sub, "id"), {{"default_payment_method", card}});
        office.useCard(sub, "");

        const QJsonObject done = office.apply(chargeFor(id), "Ticket 1");
        QCOMPARE(amountsIn(done), {"charged 5000 now"});
        VERIFY_CONTAINS(notesIn(done), "Visa 4242");
        QCOMPARE(oneOffsIn(office), {"paid 5000"});
        QCOMPARE(office.stripe.all("invoiceitems", {{"pending", true}}).size(), 1);

        QCOMPARE(office.apply(chargeFor(id), "ticket 1.").value("repeat"), true);
        QCOMPARE(office.apply(chargeFor(id), "Ticket 2").value("second_equal"), true);
        QCOMPARE(oneOffsIn(office), QStringList({"paid 5000", "paid 5000"}));
    }

    void taxIsIncludedAndACreditIsShown()
    {
        Office office;
        const QString id = textAt(office.subscribe("metrics", "u1", "price_metrics_pro"), "customer");
        office.stripe.post("customers/" + id, {{"address", QJsonObject{{"country", "DE"}}}});
        office.stripe.post("subscriptions",
                           {{"customer", id},
                            {"items", QJsonArray{QJsonObject{{"price", "price_metrics_team"}}}},
                            {"automatic_tax", QJsonObject{{"enabled", true}}}});
        office.stripe.post("customers/" + id, {{"balance", -1200}});
        QCOMPARE(amountsIn(office.apply(chargeFor(id))), {"charged 3800 now"});
        const QJsonObject invoice = office.stripe.all("invoices").first();
        COMPARE_KEYS(invoice, {{"total", 5000}, {"amount_paid", 3800}});
        QVERIFY(invoice["total_excluding_tax"].toInt() < 5000);
    }

    void aDeclineLeavesNothingOwed()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        office.useCard(sub, "pm_card_chargeCustomerFail");
        const QString said = office.refusal(chargeFor(textAt(sub, "customer")));
        VERIFY_CONTAINS(said, "The card was declined: the bank gave no reason.");
        QVERIFY(!said.contains("POST"));
        QCOMPARE(oneOffsIn(office), {"void 5000"});

        office.useCard(sub, "pm_card_visa");
        office.apply(chargeFor(textAt(sub, "customer")));
        QCOMPARE(oneOffsIn(office), QStringList({"paid 5000", "void 5000"}));
    }

    void aChargeThatIsCutOffIsNeverMadeTwice_data()
    {
        QTest::addColumn<QString>("lastPath");
        QTest::addColumn<int>("daysLater");
        for (const char* path : {"/invoices", "/invoiceitems", "/pay"}) {
            for (const int days : {0, 2})
                QTest::addRow("%s, %d days later", path, days) << QString(path) << days;
        }
    }

    void aChargeThatIsCutOffIsNeverMadeTwice()
    {
        QFETCH(QString, lastPath);
        QFETCH(int, daysLater);
        Office office;
        const QString id = textAt(office.subscribe("metrics", "u1", "price_metrics_pro"), "customer");
        Proxy proxy(office.stripe.port());
        office.variables = connectedTo(proxy.serverPort());
        bool isCut = false;
        proxy.meddle = [&](const http::Request& request, const auto& forward) {
            const QByteArray answer = isCut ? QByteArray() : forward();
            isCut = isCut || (request.method == "POST" && request.path.endsWith(lastPath));
            return isCut ? stripeError(500, {{"message", "Lost."}}, "Stripe-Should-Retry: false\r\n")
                         : answer;
        };
        VERIFY_CONTAINS(office.refusal(chargeFor(id)), "not known");

        proxy.meddle = {};
        if (daysLater > 0) {
            office.stripe.advance(daysLater);
            office.run({"sync"});
        }
        office.apply(chargeFor(id), "trying again");
        QCOMPARE(oneOffsIn(office), {"paid 5000"});
        QCOMPARE(office.stripe.all("charges").size(), 2);
    }

    void anInvoiceIsSentAgainAndMarkedAsPaid()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QString id = textAt(sub, "customer");
        const QStringList bill = chargeFor(id) << "--send";
        const auto emails = [&] { return office.stripe.all("events", {{"type", "invoice.sent"}}).size(); };
        VERIFY_CONTAINS(office.refusal(bill), "no email");
        VERIFY_CONTAINS(office.refusal({"send-invoice", textAt(sub, "latest_invoice")}),
                        "Send the receipt instead");
        office.stripe.post("customers/" + id, {{"email", "a@example.com"}});
        office.apply(bill);
        QCOMPARE(office.apply(bill).value("repeat"), true);
        QCOMPARE(oneOffsIn(office), {"open 5000"});
        QCOMPARE(emails(), 1);

        const QString invoice = textAt(office.stripe.all("invoices").first(), "id");
        office.apply({"send-invoice", invoice});
        QCOMPARE(office.apply({"send-invoice", invoice}).value("repeat"), true);
        QCOMPARE(emails(), 2);
        office.stripe.post("customers/" + id, {{"email", "b@example.com"}});
        office.apply({"send-invoice", invoice});
        QCOMPARE(emails(), 3);

        office.apply({"mark-paid", invoice});
        QCOMPARE(oneOffsIn(office), {"paid 5000"});
        QCOMPARE(office.stripe.all("charges").size(), 1);
        VERIFY_CONTAINS(office.refusal({"mark-paid", invoice}), "is paid");
    }

    void aReceiptToTheSameAddressClearsItFirst()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QString invoice = textAt(sub, "latest_invoice");
        VERIFY_CONTAINS(office.refusal({"send-receipt", invoice}), "No email is known");
        office.stripe.post("customers/" + textAt(sub, "customer"), {{"email", "a@example.com"}});
        office.apply({"send-receipt", invoice}, "first");
        QCOMPARE(office.apply({"send-receipt", invoice}, "first").value("repeat"), true);
        office.apply({"send-receipt", invoice}, "second");
        office.apply(
            {"send-receipt", textAt(office.stripe.all("charges").first(), "id"), "--email", "b@example.com"});

        QStringList addresses;
        for (const QJsonObject& event : office.stripe.all("events", {{"type", "charge.updated"}})) {
            if (event["data"]["previous_attributes"].toObject().contains("receipt_email"))
                addresses.prepend(event["data"]["object"]["receipt_email"].toString());
        }
        QCOMPARE(addresses, QStringList({"a@example.com", "", "a@example.com", "b@example.com"}));
    }
};

const bool oneOffAdded = addToSuite<OneOffTest>("one_off");

} // namespace billhook::test

#include "one_off_test.moc"
