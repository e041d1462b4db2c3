#include "tests/console/console.h"
#include "tests/support/cli_process.h"

namespace billhook::test {

class LiveWindowTest : public QObject {
    Q_OBJECT

    static Events buyers(const QString& name, int count, qint64 from)
    {
        Events events;
        for (int i = 0; i < count; ++i) {
            Story s(name + QString::number(i));
            s.customer("notes", {{"name", name + ' ' + QString::number(i)}}, from + i);
            events << s.events;
        }
        return events;
    }

private slots:
    void initTestCase() { qputenv("STRIPE_WEBHOOK_SECRET", testSecret); }

    void aSignedEventBecomesARow()
    {
        Scratch scratch;
        Console console(scratch);
        EVENTUALLY_EQUAL(console.text("placeholderHeadline"), "No customers yet");
        Story s("live");
        s.customer("scout", {{"name", "Harbor Labs"}});
        Billed sub = s.subscribe(0, "price_desk_founder");
        s.end(day, sub);

        QCOMPARE(postEvent(console.port(), s.events[0], toUnix(scratch.now)).status, 200);
        EVENTUALLY_EQUAL(console.cell(0, "Name"), "Harbor Labs");
        EVENTUALLY_EQUAL(console.cell(0, "Tier"), "Free");
        console.clickRow(0);
        QCOMPARE(postEvent(console.port(), s.events[1], toUnix(scratch.now)).status, 200);
        EVENTUALLY_EQUAL(console.cell(0, "Tier"), "Desk ★");
        QCOMPARE(console.cell(0, "Plan price"), "$34.99");
        EVENTUALLY_CONTAINS(console.text("answer"), "Scout · Desk plan");
        QCOMPARE(postEvent(console.port(), s.events[2], toUnix(scratch.now)).status, 200);
        EVENTUALLY_EQUAL(console.cell(0, "Access"), "Ended");
        EVENTUALLY_CONTAINS(console.text("answer"), "Scout · Free plan");
        VERIFY_CONTAINS(console.text("listenerStatus"),
                        QString("Listening on 127.0.0.1:%1").arg(console.port()));
    }

    void aBadSignatureGets400AndChangesNothing_data()
    {
        QTest::addColumn<QByteArray>("request");
        QTest::addColumn<QString>("reason");
        const QByteArray body = encoded(buyers("Forged", 1, 0).first());
        const qint64 now = toUnix(storyTime(2 * day));
        QTest::newRow("altered body")
            << webhookRequest(QByteArray(body).replace("Forged", "Forgot"), signatureOf(body, now))
            << "altered";
        QTest::newRow("old timestamp")
            << webhookRequest(body, signatureOf(body, now - 301)) << "300 seconds old";
        QTest::newRow("early timestamp")
            << webhookRequest(body, signatureOf(body, now + 301)) << "300 seconds ahead";
        QTest::newRow("missing header") << webhookRequest(body, {}) << "header is missing";
    }

    void aBadSignatureGets400AndChangesNothing()
    {
        QFETCH(QByteArray, request);
        QFETCH(QString, reason);
        Scratch scratch(Scratch::Stock::Apps);
        Console console(scratch);
        QCOMPARE(HttpClient(console.port()).ask(request).status, 400);
        EVENTUALLY_CONTAINS(console.text("listenerStatus"), reason);

        // Once a good event sent after it shows, the bad one has had its chance to.
        QCOMPARE(postEvent(console.port(), buyers("Honest", 1, 0).first(), toUnix(scratch.now)).status, 200);
        EVENTUALLY_EQUAL(console.cell(0, "Name"), "Honest 0");
        EVENTUALLY_EQUAL(console.text("count"), "1");
        QCOMPARE(scratch.db().integer("SELECT COUNT(*) FROM deliveries"), 1);
    }

    void noticesWhatAnotherProcessWrote()
    {
        Scratch scratch;
        Console console(scratch);
        EVENTUALLY_EQUAL(console.text("count"), "0");
        QCOMPARE(CliProcess(scratch.workspace().folder(), {"import", "-"})
                     .exitStatus(jsonLines(buyers("Imported", 3, 0))),
                 0);
        EVENTUALLY_EQUAL(console.cell(0, "Name"), "Imported 2");
    }

    void keepsSelectionAndScrollPositionWhileRowsArrive()
    {
        Scratch scratch;
        scratch.deliver(buyers("Old", 1000, 0));
        Console console(scratch);
        EVENTUALLY_EQUAL(console.text("count"), "1,000");
        turnWheel(console.table(), 500);
        EVENTUALLY_EQUAL(console.cell(505, "Name"), "Old 494");
        console.clickRow(505);
        EVENTUALLY_EQUAL(console.text("paneTitle"), "Old 494");

        // Some above the view, one between its top and the selection, and some below.
        scratch.deliver(buyers("Newer", 300, day) + buyers("Between", 1, 497) + buyers("Older", 20, -day));
        EVENTUALLY_EQUAL(console.text("count"), "1,321");
        QCOMPARE(console.cell(console.table()->rowAt(0), "Name"), "Old 499");
        QCOMPARE(console.table()->selectionModel()->selectedRows().size(), 1);
        QCOMPARE(console.table()->selectionModel()->selectedRows().first().row(), 806);
        QCOMPARE(console.cell(806, "Name"), "Old 494");
        QCOMPARE(console.text("paneTitle"), "Old 494");
    }

    void aSelectedRowThatLeavesTheFilterTakesNoOtherWithIt()
    {
        Scratch scratch;
        Story leaving("leaving");
        Story staying("staying");
        leaving.customer("notes", {{"name", "Leaving"}}, 0);
        staying.customer("notes", {{"name", "Staying"}}, -1);
        Billed sub = leaving.subscribe(0, "price_notes_monthly");
        staying.subscribe(0, "price_notes_monthly");
        scratch.deliver(leaving.events + staying.events);
        Console console(scratch);
        console.click("chip-active");
        EVENTUALLY_EQUAL(console.text("count"), "2");
        console.clickRow(0);

        leaving.end(day, sub);
        scratch.deliver(leaving.events);
        EVENTUALLY_EQUAL(console.text("count"), "1");
        QVERIFY(!console.table()->selectionModel()->hasSelection());
        EVENTUALLY_CONTAINS(console.text("answer"), "ended");
        QCOMPARE(console.text("paneTitle"), "Leaving");
    }
};

const bool liveWindowAdded = addToSuite<LiveWindowTest>("live_window");

} // namespace billhook::test

#include "live_window_test.moc"
