#include "tests/console/console.h"
#include "tests/support/office.h"
#include "tests/support/proxy.h"

#include <QTreeWidget>

namespace billhook::test {

class FindingsPageTest : public QObject {
    Q_OBJECT

    /// Two customers whose cancellations never arrived.
    static void missCancellations(Office& office)
    {
        const QList subscriptions{office.subscribe("metrics", "u1", "price_metrics_pro"),
                                  office.subscribe("metrics", "u2", "price_metrics_pro")};
        office.stripe.advance(1);
        for (const QJsonObject& subscription : subscriptions)
            office.stripe.remove("subscriptions/" + textAt(subscription, "id"));
    }

    /// Stripe's events are held back, or the console's own sync would find the cancellations.
    static std::optional<QByteArray> withoutEvents(const http::Request& request,
                                                   const std::function<QByteArray()>& forward)
    {
        QByteArray answer = forward();
        if (request.path != u"/v1/events")
            return answer;
        // Without these headers the console leaves the sandbox's clock, and an open preview expires.
        QByteArray headers;
        for (const QByteArray& line : answer.left(answer.indexOf("\r\n\r\n")).split('\n')) {
            if (line.startsWith("Date:") || line.startsWith("Billhook-"))
                headers += line.trimmed() + "\r\n";
        }
        return httpAnswer(200, encoded({{"object", "list"}, {"data", QJsonArray()}}), headers);
    }

    static void reconcile(const Console& console)
    {
        console.click("goto-findings");
        require([&] { return console.text("syncStatus").startsWith(u"Synced"); }, "the console has synced");
        console.click("reconcile");
        require([&] { return console.text("count") == u"2"; }, "there are two findings");
    }

    /// Row 0 is the heading.
    static void clickFinding(const Console& console, int row)
    {
        auto* tree = console.find<QTreeWidget>("findingsTree");
        const QTreeWidgetItem* heading = tree->topLevelItem(0);
        clickAt(tree->viewport(),
                tree->visualItemRect(row == 0 ? heading : heading->child(row - 1)).center());
    }

    static void confirm(const Console& console)
    {
        console.fill("reason", "checked");
        console.click("applyFix");
        require([&] { return !console.shows("fixDialog"); }, "the fix is done");
    }

    std::unique_ptr<Office> m_office;
    std::unique_ptr<Proxy> m_proxy;
    std::unique_ptr<Console> m_console;

private slots:
    void init()
    {
        m_office = std::make_unique<Office>();
        missCancellations(*m_office);
        m_proxy = std::make_unique<Proxy>(m_office->stripe.port());
        m_proxy->meddle = withoutEvents;
        m_console = std::make_unique<Console>(connectedStart(m_office->folder(), m_proxy->serverPort()));
    }

    void cleanup() { m_console.reset(); }

    void aFindingIsDismissedReopenedExportedAndFixed()
    {
        const Console& console = *m_console;
        reconcile(console);
        clickFinding(console, 1);
        console.click("dismissFindings");
        confirm(console);
        EVENTUALLY_EQUAL(console.text("count-findings"), "1");

        console.click("chip-dismissed");
        EVENTUALLY(console.text("dismissFindings") == u"Reopen…" && console.text("count") == u"1");
        console.click("export");
        console.chooseFile(m_office->scratch.path("findings.csv"));
        EVENTUALLY_CONTAINS(console.text("notice"), "Exported 1 row");
        clickFinding(console, 1);
        console.click("dismissFindings");
        confirm(console);

        console.click("chip-all");
        EVENTUALLY_EQUAL(console.text("count"), "2");
        clickFinding(console, 1);
        console.click("othersAffected");
        EVENTUALLY_CONTAINS(console.text("findingSentence"), "2 selected");
        console.click("fixFindings");
        confirm(console);
        QCOMPARE(m_office->access("metrics", "u2").value("tier"), "free");
    }

    void aCustomerIsListedOnceByNameWithValuesInWords()
    {
        const Console& console = *m_console;
        reconcile(console);
        // One of the two subscribes again and disputes the payment, and none of that arrives either.
        const QJsonObject ended = m_office->stripe.all("subscriptions", {{"status", "canceled"}}).first();
        m_office->useCard(ended, "pm_card_createDispute");
        m_office->stripe.post("subscriptions",
                              {{"customer", ended["customer"]},
                               {"items", QJsonArray{QJsonObject{{"price", "price_metrics_pro"}}}}});
        m_office->stripe.advance(1);
        console.click("reconcile");
        EVENTUALLY(console.text("count").toInt() > 2);

        auto* tree = console.find<QTreeWidget>("findingsTree");
        QCOMPARE(tree->topLevelItemCount(), 1);
        const QTreeWidgetItem* heading = tree->topLevelItem(0);
        QCOMPARE(heading->childCount(), 2);
        const int place = heading->child(0)->childCount() > 0 ? 0 : 1;
        const QTreeWidgetItem* twice = heading->child(place);
        const QTreeWidgetItem* once = heading->child(1 - place);
        QCOMPARE(twice->text(0),
                 textAt(m_office->stripe.get("customers/" + textAt(ended, "customer")), "name"));
        VERIFY_CONTAINS(once->text(1), "Status: Active");
        VERIFY_CONTAINS(once->text(2), "Status: Cancelled");
        VERIFY_CONTAINS(twice->text(2), "Dispute: Needs response");
        QVERIFY2(!twice->text(2).contains('_'), qPrintable(twice->text(2)));

        clickAt(tree->viewport(), {12, tree->visualItemRect(twice).center().y()});
        QVERIFY(twice->isExpanded());
        clickFinding(console, place + 1);
        EVENTUALLY_CONTAINS(console.text("findingSentence"), QString("%1 selected").arg(twice->childCount()));
        console.click("fixFindings");
        confirm(console);
        EVENTUALLY_EQUAL(console.text("count"), "1");
    }

    void aSlowPreviewIsCancelledAndAFailedOneAskedForAgain()
    {
        const Console& console = *m_console;
        reconcile(console);
        clickFinding(console, 0);
        m_proxy->meddle = [](const auto&, const auto&) { return std::nullopt; };
        console.click("fixFindings");
        console.click("cancelFix");
        EVENTUALLY(console.shows("previewAgain"));
        m_proxy->meddle = withoutEvents;
        console.click("previewAgain");
        EVENTUALLY_CONTAINS(console.text("preview"), "2 of 2 can be done");
    }

    void aCheckoutSessionIsLookedUpByItsId()
    {
        const Console& console = *m_console;
        console.click("goto-findings");
        console.click("reconcileCheckout");
        console.type("cs_test_unknown");
        EVENTUALLY_CONTAINS(console.text("preview"), "cs_test_unknown");
        console.press(Qt::Key_Escape);
        QVERIFY(!console.shows("fixDialog"));
    }

    void readingEverythingAgainFindsWhatNoEventTold()
    {
        const Console& console = *m_console;
        console.click("goto-settings");
        console.click("syncFully");
        EVENTUALLY_EQUAL(m_office->access("metrics", "u1").value("tier"), "free");
    }
};

const bool findingsPageAdded = addToSuite<FindingsPageTest>("findings_page");

} // namespace billhook::test

#include "findings_page_test.moc"
