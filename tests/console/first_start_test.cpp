#include "tests/console/console.h"
#include "tests/support/paths.h"

#include <QDropEvent>
#include <QMimeData>
#include <QTcpServer>

namespace billhook::test {

class FirstStartTest : public QObject {
    Q_OBJECT

    static Story signUp()
    {
        Story s("first");
        s.customer("metrics", {{"name", "Oakline"}});
        s.subscribe(0, "price_metrics_team");
        return s;
    }

    static void drop(Console& console, const QString& path)
    {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent release({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(console.window().windowHandle(), &enter);
        QApplication::sendEvent(console.window().windowHandle(), &release);
    }

private slots:
    void openingFilesLeadsToTheCustomers()
    {
        Scratch scratch(Scratch::Stock::Empty);
        Console console(scratch);
        EVENTUALLY(console.shows("openEvents"));
        console.click("loadApps");
        console.chooseFile(examplePath("apps.json"));
        EVENTUALLY_CONTAINS(console.text("notice"), "scout, metrics");
        console.click("openEvents");
        console.chooseFile(scratch.writeFile("events.jsonl", jsonLines(signUp().events)));
        EVENTUALLY_EQUAL(console.cell(0, "Tier"), "Team");
        QVERIFY(!console.shows("goto-start"));
    }

    void aDroppedFileIsImportedAndItsBadLineNamed()
    {
        Scratch scratch;
        Console console(scratch);
        drop(console, scratch.writeFile("events.jsonl", jsonLines(signUp().events) + "oops\n"));
        EVENTUALLY_CONTAINS(console.text("notice"), "events.jsonl:3: not a JSON object");
        EVENTUALLY_EQUAL(console.cell(0, "Name"), "Oakline");
    }

    void theDashboardsExportIsImportedWithItsWarnings()
    {
        Scratch scratch(Scratch::Stock::Apps);
        Console console(scratch);
        console.click("openEvents");
        console.chooseFile(scratch.writeFile(
            "subscriptions.csv", "id;Customer ID;Customer Name;Plan;Status;Coupon;user_id (metadata)\r\n"
                                 "sub_1;cus_1;Zo\xEB;price_metrics_pro;active;HALF;u_1\r\n"));
        EVENTUALLY_CONTAINS(console.text("notice"), "subscriptions.csv:2: the export does not give a coupon");
        EVENTUALLY_EQUAL(console.cell(0, "Name"), "Zoë");
        EVENTUALLY_EQUAL(console.cell(0, "Tier"), "Pro");
    }

    void theSecretGoesToTheKeychainAndWorksAtOnce()
    {
        Scratch scratch(Scratch::Stock::Empty);
        const QJsonObject event = signUp().events.first();
        {
            Console console(scratch);
            QCOMPARE(postEvent(console.port(), event, toUnix(scratch.now)).status, 400);
            EVENTUALLY_CONTAINS(console.text("listenerStatus"), "No signing secret");
            EVENTUALLY(console.shows("toSettings"));
            console.click("toSettings");
            console.fill("secret", "sk_test_1");
            console.click("saveSecret");
            VERIFY_CONTAINS(console.text("secretProblem"), "begins with whsec_");
            QCOMPARE(console.text("secret"), "sk_test_1");

            console.fill("secret", testSecret);
            console.click("saveSecret");
            EVENTUALLY_CONTAINS(console.text("secretState"), "stored in the system keychain");
            QCOMPARE(postEvent(console.port(), event, toUnix(scratch.now)).status, 200);
        }
        Console console(scratch);
        QCOMPARE(postEvent(console.port(), event, toUnix(scratch.now)).status, 200);
        console.click("goto-settings");
        console.click("removeSecret");
        EVENTUALLY_CONTAINS(console.text("secretState"), "No secret is stored");
        QCOMPARE(postEvent(console.port(), event, toUnix(scratch.now)).status, 400);
    }

    void theListenerMovesStopsAndSaysWhenItsPortIsTaken()
    {
        Scratch scratch;
        Console console(scratch);
        QVERIFY(console.port() > 0);
        QTcpServer rival;
        QVERIFY(rival.listen(QHostAddress::LocalHost));
        const quint16 port = rival.serverPort();
        console.click("goto-settings");
        console.fill("port", QString::number(port));
        console.press(Qt::Key_Return);
        EVENTUALLY_CONTAINS(console.text("listenerProblem"), "another program is using that port");

        rival.close();
        console.click("applyListener");
        QCOMPARE(console.port(), port);
        QCOMPARE(HttpClient(port).ask(webhookRequest("{}", {})).status, 400);
        QCOMPARE(Workspace::open(scratch.workspace().folder()).listener().port, port);

        console.click("listen");
        QCOMPARE(console.text("listenerStatus"), "Not listening");
        EVENTUALLY(rival.isListening() || rival.listen(QHostAddress::LocalHost, port));
    }

    void darkIsDarkAndLiveModeCannotBeMissed()
    {
        Scratch live(Scratch::Stock::Empty, Mode::Live);
        Console console(live);
        QCOMPARE(console.find("mode")->accessibleName(), "LIVE");
        QVERIFY(console.shows("liveStrip"));
        console.click("goto-settings");
        const auto lightness = [&] {
            return console.window()
                .grab()
                .toImage()
                .pixelColor(console.window().width() - 40, 400)
                .lightness();
        };
        QVERIFY(lightness() > 200);
        console.choose("appearance", "Dark");
        EVENTUALLY(lightness() < 50);
    }
};

const bool firstStartAdded = addToSuite<FirstStartTest>("first_start");

} // namespace billhook::test

#include "first_start_test.moc"
