#include "tests/console/console.h"
#include "tests/support/handler.h"

#include <QClipboard>
#include <QPlainTextEdit>
#include <QTreeWidget>

namespace billhook::test {

class EventsTest : public QObject {
    Q_OBJECT

    static int rowsShown(const Console& console)
    {
        return console.shows("table") ? console.table()->model()->rowCount() : 0;
    }

    static QStringList linesShown(QTreeWidget* tree)
    {
        QStringList lines;
        for (const QTreeWidgetItem* item = tree->itemAt(1, 1); item; item = tree->itemBelow(item))
            lines << item->text(0);
        return lines;
    }

    std::unique_ptr<Scratch> m_scratch;
    std::unique_ptr<Story> m_story;
    Billed m_subscription;

private slots:
    void init()
    {
        qputenv("STRIPE_WEBHOOK_SECRET", testSecret);
        m_scratch = std::make_unique<Scratch>(Scratch::Stock::Apps);
        m_story = std::make_unique<Story>("events");
        m_story->customer("scout", {{"name", "Alder"}});
        m_subscription = m_story->subscribe(0, "price_analyst_monthly");
        m_story->changePrice(2 * day - 60, m_subscription, "price_desk_monthly");
        m_scratch->deliver(m_story->events);
    }

    void theListPausesAndFilters()
    {
        const Console console(*m_scratch);
        console.click("goto-events");
        EVENTUALLY_EQUAL(rowsShown(console), 3);
        console.click("pause");
        EVENTUALLY_EQUAL(console.text("pause"), "Resume");
        m_story->end(2 * day, m_subscription);
        m_scratch->deliver(m_story->events.last());
        EVENTUALLY_EQUAL(console.text("pause"), "Resume (1 new)");
        EVENTUALLY_EQUAL(console.text("count"), "3");
        console.click("pause");
        EVENTUALLY_EQUAL(rowsShown(console), 4);

        console.choose("timeFilter", "Last hour");
        EVENTUALLY_EQUAL(rowsShown(console), 2);
        console.fill("typeFilter", "delet");
        EVENTUALLY_EQUAL(rowsShown(console), 1);
        QCOMPARE(console.cell(0, "Type"), "customer.subscription.deleted");
    }

    void oneEventIsTakenApart()
    {
        const Console console(*m_scratch);
        console.click("goto-events");
        EVENTUALLY_EQUAL(rowsShown(console), 3);
        console.clickRow(0);
        EVENTUALLY_CONTAINS(console.text("answer"), "Tier: Analyst → Desk");
        VERIFY_CONTAINS(console.text("tabBody"),
                        "items.data[0].price.id\n\"price_analyst_monthly\" → \"price_desk_monthly\"");

        console.clickTab("JSON");
        auto* tree = console.find<QTreeWidget>("jsonTree");
        QVERIFY(linesShown(tree).contains(R"(status: "active")"));
        QVERIFY(linesShown(tree).filter("price_desk").isEmpty());
        console.click("jsonSearch");
        console.type("PRICE_DESK");
        QVERIFY(linesShown(tree).contains(R"(id: "price_desk_monthly")"));
        QVERIFY(linesShown(tree).filter("status").isEmpty());
    }

    void aRefusedDeliveryIsExplained()
    {
        Console console(*m_scratch);
        QCOMPARE(
            postEvent(console.port(), m_story->events.first(), toUnix(m_scratch->now), "whsec_other").status,
            400);
        console.click("goto-overview");
        EVENTUALLY_EQUAL(console.text("signaturesFigure"), "1");
        QCOMPARE(console.text("rateFigure"), "3");
        console.click("signatures");
        EVENTUALLY_EQUAL(console.cell(0, "Reason"), "Wrong secret or altered body");
        console.clickRow(0);
        EVENTUALLY_CONTAINS(console.text("answer"), "prints a secret of its own");
        VERIFY_CONTAINS(console.text("tabBody"), "stripe-signature: t=");
    }

    void eventsAreResentEditedAndSaved()
    {
        Handler app;
        const Console console(*m_scratch);
        console.click("goto-events");
        EVENTUALLY_EQUAL(rowsShown(console), 3);
        console.clickRow(0);
        console.press(Qt::CTRL | Qt::Key_A);
        console.click("resendSelection");
        EVENTUALLY(console.shows("resendDialog"));
        console.type(app.url());
        console.click("send");
        EVENTUALLY_EQUAL(console.text("resendResult"), "3 of 3 were taken.");
        QCOMPARE(app.got(), idsIn(m_story->events));
        console.click("copyCurl");
        EVENTUALLY_EQUAL(QApplication::clipboard()->text().count("| curl"), 3);
        console.click("closeResend");

        EVENTUALLY(console.shows("editCopy"));
        console.click("editCopy");
        const QString copy = console.find<QPlainTextEdit>("copyEditor")->toPlainText();
        console.click("copyEditor");
        console.press(Qt::CTRL | Qt::Key_End);
        console.type("}");
        console.click("send");
        EVENTUALLY_CONTAINS(console.text("resendResult"), "not valid JSON");
        console.fill("copyEditor", copy.simplified().replace("\"active\"", "\"unpaid\""));
        console.click("send");
        EVENTUALLY_CONTAINS(console.text("resendResult"), "thanks");
        QVERIFY(app.requests.last().body.contains("\"unpaid\""));
        console.click("closeResend");
        console.clickTab("Deliveries");
        EVENTUALLY_CONTAINS(console.text("tabBody"), "An edited copy: 200");

        console.clickRow(2);
        EVENTUALLY_EQUAL(console.text("paneTitle"), "customer.created");
        console.click("saveFixture");
        console.chooseFile(m_scratch->path("fixture.json"));
        EVENTUALLY(contentOf(m_scratch->path("fixture.json")).contains("customer.created"));
        QVERIFY(!contentOf(m_scratch->path("fixture.json")).contains("Alder"));
    }

    void aTypedRangeOfTimeNarrowsTheList()
    {
        const Console console(*m_scratch);
        console.click("goto-events");
        console.choose("timeFilter", "Between…");
        EVENTUALLY_EQUAL(console.text("count"), "1");
        console.fill("since", "2026-02-28 23:59");
        EVENTUALLY_EQUAL(console.text("count"), "3");
        console.fill("until", "2026-03-01 00:00");
        EVENTUALLY_EQUAL(console.text("count"), "2");
    }

    void aResendThatGetsNoAnswerIsCancelled()
    {
        Handler app;
        app.statusFor = [](const QJsonObject&) { return 0; };
        const Console console(*m_scratch);
        console.click("goto-events");
        console.clickRow(0);
        console.click("resend");
        console.fill("sendTo", app.url());
        console.press(Qt::Key_Return);
        console.click("cancelResend");
        EVENTUALLY_CONTAINS(console.text("resendResult").toLower(), "cancelled");
        QCOMPARE(app.requests.size(), 1);
    }
};

const bool eventsAdded = addToSuite<EventsTest>("events");

} // namespace billhook::test

#include "events_test.moc"
