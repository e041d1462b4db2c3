#include "tests/support/cli_process.h"
#include "tests/support/paths.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace billhook::test {

class CommandLineTest : public QObject {
    Q_OBJECT

    struct Result {
        int status = 0;
        QString out{};
        QString err{};
        QJsonDocument json{};
    };

    Result run(const QString& arguments, const QByteArray& input = {})
    {
        CliProcess process(m_folder.filePath("workspace"), QProcess::splitCommand(arguments));
        return {process.exitStatus(input), process.out(), process.err(), process.json()};
    }

    static QString missingKeys(const QJsonValue& json, const QString& keys)
    {
        QStringList missing = keys.split(' ');
        missing.removeIf([&](const QString& key) { return json.toObject().contains(key); });
        return missing.join(' ');
    }

    QTemporaryDir m_folder;
    Story m_story{"command line"};
    QString m_customer;
    Billed m_subscription;

private slots:
    void initTestCase()
    {
        m_customer = m_story.customer("scout", {{"name", "Ada \x1b[31mRed"}});
        m_subscription = m_story.subscribe(0, "price_analyst_founder");
        m_story.bill(0, m_subscription, "subscription_create");
        VERIFY_CONTAINS(run("list customers").err, "billhook-cli init");
        QCOMPARE(run("init").status, 0);
        QCOMPARE(run("apps apply -", contentOf(examplePath("apps.json"))).status, 0);
        COMPARE_KEYS(run("import - --json", jsonLines(catalogEvents() + m_story.events)).json.object(),
                     {{"applied", catalogEvents().size() + 3}, {"unreadable", 0}});
    }

    void printsTheKeysThatScriptsRelyOn()
    {
        const auto first = [&](const QString& kind) {
            return run("list " + kind + " --json").json.array().at(0);
        };
        QCOMPARE(missingKeys(first("customers"), "id email name deleted"), "");
        QCOMPARE(
            missingKeys(first("subscriptions"), "id customer_id status price_id quantity current_period_end"),
            "");
        QCOMPARE(
            missingKeys(first("invoices"),
                        "id customer_id subscription_id status currency total amount_due amount_remaining"),
            "");
        QCOMPARE(missingKeys(first("events"), "id type created object_id outcome deliveries"), "");
        QCOMPARE(missingKeys(first("findings"), "kind objects app_id user_id summary"), "");
        QCOMPARE(
            missingKeys(
                run("access --app scout --user nobody --json").json.object(),
                "app_id user_id customer_id tier state source subscription_id subscription_status price_id "
                "current_period_end cancel_at_period_end ends_at grace_until is_founder features reasons"),
            "");
    }

    void answersAboutAccessAndPrices()
    {
        const QJsonObject access =
            run("--json access --customer " + m_customer + " --at 2026-03-02T01:00:00+01:00").json.object();
        COMPARE_KEYS(access, {{"user_id", m_story.user},
                              {"tier", "analyst"},
                              {"is_founder", true},
                              {"current_period_end", iso(month)}});
        VERIFY_CONTAINS(run("access --app scout --user " + m_story.user).out, "Scout · Analyst plan");
        COMPARE_KEYS(run("price --app scout --plan desk --founder-code founder2026 --at 2026-06-30 --json")
                         .json.object(),
                     {{"price_id", "price_desk_founder"}, {"unit_amount", 3499}});
        VERIFY_CONTAINS(run("price --app trips --plan monthly").out, "$2.99 a month");
    }

    void showsStripesOwnJson()
    {
        COMPARE_KEYS(run("show --json " + m_subscription.id).json.object(),
                     {{"object", m_story.json(m_subscription)}});
        QCOMPARE(run("apps show --json").json, QJsonDocument::fromJson(contentOf(examplePath("apps.json"))));
    }

    void limitsAList()
    {
        QCOMPARE(run("list events --limit 2 --json").json.array().size(), 2);
        QCOMPARE(run("list events --limit 0 --json").json.array().size(), catalogEvents().size() + 3);
        QCOMPARE(run("list customers --app trips --json").json, QJsonDocument(QJsonArray()));
    }

    void aNameCannotSendCodesToTheTerminal()
    {
        const QString table = run("list customers --search ada").out;
        VERIFY_CONTAINS(table, "[31mRed");
        QVERIFY(!table.contains('\x1b'));
    }

    void theExitStatusSaysWhatHappened_data()
    {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("message");
        QTest::newRow("rebuild") << 0 << "";
        QTest::newRow("list --help") << 0 << "";
        QTest::newRow("init") << 1 << "already a workspace";
        QTest::newRow("show cus_nobody") << 1 << "cus_nobody";
        QTest::newRow("access --app tirps --user u") << 1 << "trips";
        QTest::newRow("apps apply no-such-file") << 1 << "no-such-file: cannot be opened";
        QTest::newRow("lsit") << 2 << "\"lsit\" is not a command";
        QTest::newRow("apps") << 2 << "--help";
        QTest::newRow("list people") << 2 << "customers";
        QTest::newRow("list events --limit -1") << 2 << "whole number";
        QTest::newRow("list events --status fialed") << 2 << "failed";
        QTest::newRow("access --app scout") << 2 << "--user";
        QTest::newRow("access --app scout --user u --at tomorrow") << 2 << "ISO 8601";
        QTest::newRow("serve --port 70000") << 2 << "65535";
        QTest::newRow("serve --host 0.0.0.0 --port 70000") << 2 << "--behind-proxy";
        // The story's period ended in March 2026, so its subscription is stale.
        QTest::newRow("reconcile --offline") << 3 << "";
    }

    void theExitStatusSaysWhatHappened()
    {
        QFETCH(QString, message);
        const Result result = run(QTest::currentDataTag());
        QTEST(result.status, "status");
        VERIFY_CONTAINS(result.err, message);
        QCOMPARE(result.out.isEmpty(), !message.isEmpty());
    }

    void aBadRecordFailsTheImportAndTheGoodAreKept()
    {
        Story more("more");
        const QString customer = more.customer("notes", {}, -day);
        const Result result = run("import -", "oops\n" + jsonLines(more.events));
        QCOMPARE(result.status, 1);
        VERIFY_CONTAINS(result.err, "-:1: not a JSON object");
        QCOMPARE(run("show " + customer).status, 0);
    }
};

const bool commandLineAdded = addToSuite<CommandLineTest>("command_line");

} // namespace billhook::test

#include "command_line_test.moc"
