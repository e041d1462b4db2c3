#include "tests/console/console.h"
#include "tests/support/office.h"
#include "tests/support/proxy.h"

#include <QApplication>
#include <QClipboard>

namespace billhook::test {

class CustomerPageTest : public QObject {
    Q_OBJECT

    /// Three payments of $49.99: one partly refunded, one disputed, and one that stands. Then a discount, a
    /// scheduled downgrade and a credit. Returns the customer's id.
    static QString makeJuniper(Office& office)
    {
        const QJsonObject sub = office.subscribe("scout", "u_2617", "price_desk_monthly");
        QString customer = textAt(sub, "customer");
        const auto lastCharge = [&] { return office.stripe.all("charges").first().value("id"); };
        office.stripe.post("refunds", {{"charge", lastCharge()}, {"amount", 1050}});
        office.renew(sub);
        const QJsonValue disputed = lastCharge();
        office.renew(sub);
        office.stripe.post("sandbox/disputes", {{"charge", disputed}, {"reason", "unrecognized"}});
        office.stripe.post("customers/" + customer, {{"name", "Juniper Cycles"},
                                                     {"email", "billing@junipercycles.example"},
                                                     {"address", QJsonObject{{"line1", "Molenweg 12"},
                                                                             {"postal_code", "1011 AB"},
                                                                             {"city", "Amsterdam"},
                                                                             {"country", "NL"}}}});
        office.stripe.post("customers/" + customer + "/tax_ids",
                           {{"type", "eu_vat"}, {"value", "NL000099998B57"}});
        office.stripe.post("customers",
                           {{"name", "Juniper Old"}, {"email", "billing@junipercycles.example"}});
        office.stripe.post(
            "coupons",
            {{"id", "WINTER20"}, {"percent_off", 20}, {"duration", "repeating"}, {"duration_in_months", 3}});
        office.apply({"apply-coupon", customer, "--coupon", "WINTER20"});
        office.apply({"change-plan", customer, "--plan", "price_analyst_monthly", "--at-period-end"});
        office.apply({"credit-balance", customer, "--amount", "1500"});
        office.apply({"note", customer}, "Asked about the charge.\nZD-1005");
        office.run({"sync"});
        return customer;
    }

    static void openPageOf(const Console& console, const QString& search)
    {
        console.search(search);
        EVENTUALLY(console.isLoaded());
        console.press(Qt::Key_Return);
        EVENTUALLY(console.shows("openCustomerPage"));
        console.press(Qt::Key_Return);
        EVENTUALLY(console.shows("customerName"));
    }

    static QString cellOf(const Console& console, const QString& table, int row, int column)
    {
        return console.find<QTableView>(table)->model()->index(row, column).data().toString();
    }

private slots:
    void thePaneDoesNotMislead()
    {
        Office office;
        makeJuniper(office);
        const Console console(connectedStart(office.folder(), office.stripe.port()));
        console.search("u_2617");
        console.press(Qt::Key_Return);
        EVENTUALLY_CONTAINS(console.text("attention"), "Chargeback of $49.99");
        QCOMPARE(console.cell(0, "Access"), "Disputed");
        for (const char* fact : {"$89.48", "After $10.50 refunded and $49.99 disputed",
                                 "WINTER20, 20% off until", "Changes to Analyst", "Visa 4242"})
            VERIFY_CONTAINS(console.text("facts"), fact);
        QVERIFY(!console.text("tabBody").contains("Ignored"));
        console.clickTab("Invoices");
        VERIFY_CONTAINS(console.text("tabBody"), "$49.99 · Partly refunded");
        VERIFY_CONTAINS(console.text("tabBody"), "$49.99 · Disputed");

        console.search("Nobody Atall");
        EVENTUALLY(!console.shows("pane"));
    }

    void thePageHasTheWholeStory()
    {
        Office office;
        const QString customer = makeJuniper(office);
        const Console console(connectedStart(office.folder(), office.stripe.port()));
        openPageOf(console, "Junipre u_2617");
        VERIFY_CONTAINS(console.text("attention0"), "The bank's reason: not recognised");
        // 19.99, less a fifth, less 15.00. An estimate would begin with "About".
        EVENTUALLY(console.text("nextInvoiceFigure").startsWith("$0.99 on"));
        QCOMPARE(console.text("nextInvoiceRemark"), "$19.99, less $4.00 of discount, less $15.00 of credit");
        QCOMPARE(console.text("paysWithFigure"), "Visa 4242");
        QCOMPARE(console.text("netPaidFigure"), "$89.48");
        for (const char* fact : {"1011 AB Amsterdam, NL", "NL000099998B57", "$15.00", "Juniper Old"})
            VERIFY_CONTAINS(console.text("customerDetails"), fact);
        VERIFY_CONTAINS(console.text("customerNotes"), "Asked about the charge.\nZD-1005");
        QCOMPARE(cellOf(console, "customerPayments", 1, 2), "Disputed");
        VERIFY_CONTAINS(cellOf(console, "customerPayments", 2, 5), "$10.50 refunded");

        console.click("copyCustomerReply");
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "$0.99");
        console.click("copyCustomerLink");
        EVENTUALLY_CONTAINS(QApplication::clipboard()->text(), customer);

        console.click("plan-drop-scheduled");
        EVENTUALLY_CONTAINS(console.text("preview"), "Dropped");
        console.fill("reason", "Stays after all");
        console.click("applyFix");
        // 49.99, less a fifth, less 15.00.
        EVENTUALLY(console.text("nextInvoiceFigure").startsWith("$24.99 on"));
        EVENTUALLY(!console.shows("plan-drop-scheduled"));

        console.click("openAttention0");
        EVENTUALLY_CONTAINS(console.text("answer"), "Respond by");
        QVERIFY(console.shows("saveEvidence"));
    }

    void theNextInvoiceIsMarkedAsAnEstimateUntilStripeAnswers()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        office.stripe.post("invoiceitems",
                           {{"customer", sub["customer"]}, {"amount", 500}, {"currency", "usd"}});
        Proxy proxy(office.stripe.port());
        bool isDown = true;
        proxy.meddle = [&](const http::Request& request, const std::function<QByteArray()>& forward) {
            return isDown && request.path.contains("preview") ? stripeError(400, {{"message", "Not today."}})
                                                              : forward();
        };
        const Console console(connectedStart(office.folder(), proxy.serverPort()));
        openPageOf(console, "u1");
        EVENTUALLY_CONTAINS(console.text("nextInvoiceRemark"), "Not today.");
        QVERIFY(console.text("nextInvoiceFigure").startsWith("About $9.00 on"));

        isDown = false;
        office.apply({"credit-balance", textAt(sub, "customer"), "--amount", "100"});
        EVENTUALLY(console.text("nextInvoiceFigure").startsWith("$13.00 on"));
    }

    void searchLeadsToAPaymentOrANote()
    {
        Office office;
        makeJuniper(office);
        const Console console(connectedStart(office.folder(), office.stripe.port()));
        EVENTUALLY_EQUAL(console.text("count-disputes"), "1");
        console.search("4242 49.99");
        console.press(Qt::Key_Return);
        EVENTUALLY_EQUAL(console.window().currentPageId(), "payments");
        EVENTUALLY_CONTAINS(console.text("answer"), "$49.99 was paid");
        EVENTUALLY_EQUAL(console.cell(2, "Status"), "Partly refunded");

        console.search("ZD-1005");
        console.press(Qt::Key_Return);
        EVENTUALLY_EQUAL(console.text("paneTitle"), "Juniper Cycles");

        console.press(Qt::CTRL | Qt::Key_K);
        console.press(Qt::Key_Escape);
        console.click("goto-disputes");
        EVENTUALLY_EQUAL(console.cell(0, "Status"), "Needs response");
        QCOMPARE(console.cell(0, "Customer"), "Juniper Cycles");
    }
};

const bool customerPageAdded = addToSuite<CustomerPageTest>("customer_page");

} // namespace billhook::test

#include "customer_page_test.moc"
