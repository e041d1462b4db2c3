#include "base/json.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

namespace billhook::test {

class ImportTest : public QObject {
    Q_OBJECT

    /// moc cannot read a raw string with an odd number of quotes, so these are written with '.
    static QByteArray withQuotes(QByteArray text) { return text.replace('\'', '"'); }

    static Events someEvents(int count)
    {
        Story s("import");
        for (int i = 0; i < count; ++i)
            s.customer("notes", {{"name", QString(withQuotes("Zoë 'Z' 山田 🎉 }]\\"))}}, i);
        return s.events;
    }

    static QByteArray reencoded(const QByteArray& utf8, QStringConverter::Encoding encoding, bool marked)
    {
        return QStringEncoder(encoding, marked ? QStringConverter::Flag::WriteBom
                                               : QStringConverter::Flag::Default)(QString::fromUtf8(utf8));
    }

    static ImportReport import(Scratch& scratch, const QStringList& paths,
                               const Progress& progress = noProgress)
    {
        return importFiles(
            scratch.db(), paths, [&] { return scratch.now; }, progress);
    }

private slots:
    void takesFilesAsPeopleSaveThem_data()
    {
        QTest::addColumn<QByteArray>("content");
        // Enough to cross the pieces in which a file is read.
        const Events events = someEvents(1000);
        QJsonArray array;
        QByteArray joined;
        for (const QJsonObject& event : events) {
            array << event;
            joined += "\xEF\xBB\xBF" + QJsonDocument(event).toJson();
        }
        const QByteArray lines = jsonLines(events);
        QTest::newRow("JSON Lines") << lines;
        QTest::newRow("no last newline") << lines.chopped(1);
        QTest::newRow("CRLF and blank lines") << "\r\n" + QByteArray(lines).replace("\n", "\r\n \r\n");
        QTest::newRow("array") << QJsonDocument(array).toJson();
        QTest::newRow("array on one line") << QJsonDocument(array).toJson(QJsonDocument::Compact);
        QTest::newRow("Stripe list")
            << QJsonDocument(QJsonObject{{"object", "list"}, {"data", array}, {"has_more", false}}).toJson();
        QTest::newRow("joined files with marks") << joined;
        for (const auto encoding :
             {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE,
              QStringConverter::Utf32LE, QStringConverter::Utf32BE}) {
            for (const bool marked : {true, false})
                QTest::addRow("%s%s", QStringConverter::nameForEncoding(encoding),
                              marked ? " with a mark" : "")
                    << reencoded(lines, encoding, marked);
        }
    }

    void takesFilesAsPeopleSaveThem()
    {
        QFETCH(QByteArray, content);
        Scratch scratch(Scratch::Stock::Empty);
        const ImportReport report = import(scratch, {scratch.writeFile("events", content)});
        QCOMPARE(report.problemLines(), {});
        QCOMPARE(report.applied, 1000);
        QCOMPARE(scratch.dump("SELECT name FROM customers", 1),
                 QStringList(1000, QUrl::toPercentEncoding(withQuotes("Zoë 'Z' 山田 🎉 }]\\"))));
    }

    void namesABadRecordAndKeepsTheRest_data()
    {
        QTest::addColumn<QByteArray>("bad");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const QByteArray& bad, const char* message) {
            QTest::newRow(name) << bad << message;
        };
        row("cut short", withQuotes("{'id': 'evt_1', 'data': {'obj"), "not closed");
        row("cut after a colon", withQuotes("{'id': 'evt_1', 'data':"), "not closed");
        row("trailing comma", withQuotes("{'id': 'evt_1',}"), "not valid JSON");
        row("prose", "My webhook signing secret is whsec_1", "not a JSON object");
        row("other JSON", withQuotes("{'hello': 1}"), "not a Stripe event or object");
        row("a misspelt envelope", withQuotes("{'id': 'evt_1', 'object': 'Event', 'data': {'object': {}}}"),
            "looks like an event");
        row("a list cut short", withQuotes("{'object': 'list', 'data': []"), "not closed");
        row("data first, and a list", withQuotes("{'data': [], 'id': 'evt_1', 'type': 'invoice.paid'}"),
            "must be an object");
        row("apps file", withQuotes("{'apps': []}"), "apps apply");
        row("Latin-1", withQuotes("{'id': 'cus_1', 'object': 'customer', 'name': 'Zo\xEB'}"), "UTF-8");
        row("too deep", withQuotes("{'a':") + QByteArray(64, '[') + QByteArray(64, ']') + '}', "64 deep");
        row("too large", withQuotes("{'a': '") + QByteArray(maxJsonBytes, 'x') + withQuotes("'}"), "4 MiB");
    }

    void namesABadRecordAndKeepsTheRest()
    {
        QFETCH(QByteArray, bad);
        QFETCH(QString, message);
        Scratch scratch(Scratch::Stock::Empty);
        const Events events = someEvents(4);
        const QString path = scratch.writeFile("events.jsonl", jsonLines(events.first(2)) + '\n' + bad + '\n'
                                                                   + jsonLines(events.last(2)));
        const ImportReport report = import(scratch, {path});
        QCOMPARE(report.applied, 4);
        QCOMPARE(report.unreadable, 1);
        VERIFY_CONTAINS(report.problemLines().first(), path + ":4: ");
        VERIFY_CONTAINS(report.problemLines().first(), message);
        QVERIFY(!report.problemLines().first().contains("whsec_1"));
    }

    void aMissingBraceInAnArrayCostsOneRecord()
    {
        for (const char* separator : {",\n", ","}) {
            QByteArrayList records = jsonLines(someEvents(5)).trimmed().split('\n');
            records[1].chop(1);
            Scratch scratch(Scratch::Stock::Empty);
            const ImportReport report =
                import(scratch, {scratch.writeFile("events", "[\n" + records.join(separator) + "\n]")});
            QCOMPARE(report.summary(), "Import finished: 4 applied, 1 unreadable.");
        }
    }

    void anEventWhoseDataIsAListIsKeptAsFailed()
    {
        Scratch scratch(Scratch::Stock::Empty);
        const QString path = scratch.writeFile(
            "event", withQuotes("{'id': 'evt_1', 'object': 'event', 'type': 'invoice.paid', 'data': []}"));
        QCOMPARE(import(scratch, {path}).summary(), "Import finished: 1 failed.");
    }

    void keepsAnEventByteForByte()
    {
        Scratch scratch(Scratch::Stock::Empty);
        const QJsonObject event = someEvents(1).first();
        const QByteArray text = QJsonDocument(event).toJson().replace("\n", "\r\n\t").trimmed();
        import(scratch, {scratch.writeFile("event.json", text + "\r\n")});
        QCOMPARE(store::loadEntry(scratch.db(), event["id"].toString())->body, text);
    }

    void aBareObjectIsMirroredButIsNoEvent()
    {
        Scratch scratch(Scratch::Stock::Empty);
        const QString path = scratch.writeFile(
            "customer.json", withQuotes("{'id': 'cus_1', 'object': 'customer', 'name': 'Ada'}"));
        QCOMPARE(import(scratch, {path, path}).summary(), "Import finished: 1 applied, 1 already known.");
        COMPARE_KEYS(scratch.show("cus_1"), {{"name", "Ada"}});
        QCOMPARE(scratch.ids({store::Table::Events}), {});
    }

    void aFileThatCannotBeReadStopsNoOther()
    {
        Scratch scratch(Scratch::Stock::Empty);
        QDir().mkpath(scratch.path("folder"));
        scratch.writeFile("folder/a.jsonl", jsonLines(someEvents(2)));
        scratch.writeFile("folder/README.md", "Not events");
        const ImportReport report = import(
            scratch, {scratch.path("missing"), scratch.writeFile("a.gz", "\x1f\x8b"), scratch.path("folder"),
                      scratch.writeFile("blank", "\n"), scratch.writeFile("none", "[]")});
        QCOMPARE(report.applied, 2);
        QCOMPARE(report.unreadable, 3);
        VERIFY_CONTAINS(report.problemLines()[2], "blank: this file is empty");
        VERIFY_CONTAINS(report.problemLines()[0], "missing: cannot be opened");
        VERIFY_CONTAINS(report.problemLines()[1], "unpack it first");
    }

    void objectsThatAreExpandedInsideOthersAreRead()
    {
        Story s("expanded");
        const QString customerId = s.customer("metrics");
        const QJsonObject subscription =
            s.json(s.unseen(0, {{"price_metrics_pro"}}, {{"metadata", QJsonObject()}}));
        const auto with = [](QJsonObject object, const QString& key, const QJsonValue& value) {
            object[key] = value;
            return object;
        };
        const auto listOf = [](const QJsonObject& object) {
            return QJsonObject{{"object", "list"}, {"data", QJsonArray{object}}};
        };
        const QJsonObject expanded = with(subscription, "customer", s.buyer);
        s.send(0, "customer.subscription.created", expanded);
        for (const QJsonObject& record :
             {listOf(expanded), with(s.buyer, "subscriptions", listOf(subscription)), s.events.last(),
              QJsonObject{{"id", "si_1"}, {"object", "not_mirrored"}, {"subscription", expanded}}}) {
            Scratch scratch;
            const QString path = scratch.writeFile("objects.json", encoded(record));
            const ImportReport report = import(scratch, {path});
            QCOMPARE(report.problemLines(), {});
            QCOMPARE(report.applied + report.ignored, 1);
            QCOMPARE(report.nested, report.ignored + 1);
            COMPARE_KEYS(scratch.access(s, day), {{"tier", "pro"}, {"customer_id", customerId}});
            QCOMPARE(import(scratch, {path}).summary(), "Import finished: 1 already known.");
        }

        Scratch scratch;
        const QJsonObject foreign = with(s.events.last(), "account", "acct_connected");
        QCOMPARE(import(scratch, {scratch.writeFile("a", encoded(foreign))}).summary(),
                 "Import finished: 1 ignored.");
        const QJsonObject cut = with(s.buyer, "subscriptions", with(listOf(subscription), "has_more", true));
        VERIFY_CONTAINS(import(scratch, {scratch.writeFile("b", encoded(cut))}).problemLines().value(0),
                        customerId + " has more subscriptions");
    }

    void theStatusLinesOfStripeListenArePassedOver()
    {
        const Events events = someEvents(3);
        const QByteArray start =
            "Getting ready...\n> Ready! You are using Stripe API Version [2026-12-16]. Your "
            "webhook signing secret is whsec_1 (^C to quit)\n";
        const QByteArray log =
            start + encoded(events[0])
            + "\n\n2026-03-01 09:00:01  <--  [200] POST http://localhost/hook [evt_1]\n" + encoded(events[1])
            + "\r\n\x1b[2m2026-03-01 09:00:02\x1b[0m            [ERROR] Failed to POST: {a}\r\n"
            + "[Sun, 01 Mar 2026 09:00:03 UTC] ERROR websocket.Client.readPump: read error\n"
            + withQuotes("time='Sun, 01 Mar 2026 09:00:03 UTC' level=error msg='read error'\n")
            + "Session expired, reconnecting..." + encoded(events[2]) + "\n^C";
        Scratch scratch(Scratch::Stock::Empty);
        QCOMPARE(import(scratch, {scratch.writeFile("listen.log", log)}).summary(),
                 "Import finished: 3 applied.");

        const QByteArray named = "2026-03-01 09:00:01   --> customer.created [evt_1]\n";
        const ImportReport report = import(scratch, {scratch.writeFile("plain.log", start + named + named)});
        QCOMPARE(report.unreadable, 1);
        VERIFY_CONTAINS(report.problemLines().first(), "--format json");
    }

    void aListWithMorePagesIsWarnedOfUnlessItsLastPageCameToo()
    {
        Scratch scratch(Scratch::Stock::Empty);
        const auto page = [&](const QByteArray& id, const QByteArray& before, const QByteArray& after) {
            return scratch.writeFile(id, withQuotes("{'object': 'list', " + before + "'data': [{'id': '" + id
                                                    + "', 'object': 'customer'}], " + after
                                                    + "'url': '/v1/customers'}"));
        };
        const QString first = page("cus_1", "", "'has_more': true, ");
        const QString second = page("cus_2", "'has_more': true, ", "");
        const QString last = page("cus_3", "", "'has_more': false, ");
        for (const QString& path : {first, second}) {
            const ImportReport report = import(scratch, {path});
            QCOMPARE(report.summary(), "Import finished: 1 applied.");
            VERIFY_CONTAINS(toJson(report).value("warnings")[0]["message"].toString(), "has more pages");
        }
        QCOMPARE(import(scratch, {first, last, second}).problemLines(), {});
    }

    void cancellingKeepsWhatWasRead()
    {
        Scratch scratch(Scratch::Stock::Empty);
        const QString path = scratch.writeFile("events", jsonLines(someEvents(2000)));
        const ImportReport first = import(scratch, {path}, [](qint64, qint64) { return false; });
        QVERIFY(first.cancelled && first.applied > 0 && first.applied < 2000);
        const ImportReport second = import(scratch, {path});
        QCOMPARE(second.repeats, first.applied);
        QCOMPARE(second.applied, 2000 - first.applied);
    }
};

const bool importAdded = addToSuite<ImportTest>("import");

} // namespace billhook::test

#include "import_test.moc"
