#include "billing/versions/json_path.h"
#include "demo/demo.h"
#include "sync/engine.h"
#include "tests/support/offline_stripe.h"
#include "tests/support/proxy.h"
#include "tests/support/suite.h"

namespace billhook::test {

class DemoTest : public QObject {
    Q_OBJECT

    static QSet<QString> valuesOf(const QJsonDocument& rows, const char* key)
    {
        QSet<QString> values;
        for (const QJsonValue row : rows.array())
            values << row[key].toVariant().toString();
        return values;
    }

    /// Each thing that support and finance meet is there, and is about as rare as in a real business.
    static void checkAccountOf(const Workspace& demo)
    {
        OfflineStripe stripe({"--state", demo.pathOf("sandbox.jsonl")});
        const auto count = [](const QList<QJsonObject>& objects, const QString& path) {
            QMap<QString, qsizetype> counts;
            for (const QJsonObject& object : objects)
                ++counts[valueAt(object, path).toString()];
            return counts;
        };
        const QList<QJsonObject> charges = stripe.all("charges");
        const QList<QJsonObject> invoices = stripe.all("invoices");
        const auto isBetween = [&](qsizetype some, int leastPerMille, int mostPerMille) {
            return some * 1000 >= charges.size() * leastPerMille
                   && some * 1000 <= charges.size() * mostPerMille;
        };
        QVERIFY(count(charges, "payment_method_details.card.brand").size() >= 4);
        QVERIFY(count(charges, "outcome.reason").size() >= 5);
        QVERIFY(isBetween(count(charges, "status")["failed"], 30, 150));
        QVERIFY(isBetween(count(invoices, "total_taxes[0].taxability_reason")["standard_rated"], 150, 450));
        QVERIFY(isBetween(count(invoices, "total_taxes[0].taxability_reason")["reverse_charge"], 30, 200));
        QVERIFY(isBetween(count(invoices, "collection_method")["send_invoice"], 10, 60));
        QVERIFY(isBetween(count(invoices, "status")["uncollectible"], 2, 20));
        QVERIFY(isBetween(stripe.all("credit_notes").size(), 1, 10));
        const QList<QJsonObject> disputes = stripe.all("disputes");
        QVERIFY(isBetween(disputes.size(), 1, 5));
        QCOMPARE(count(disputes, "status").keys(), (QStringList{"lost", "needs_response", "won"}));
        QVERIFY(stripe.all("payouts", {{"status", "paid"}}).size() > 400);
    }

private slots:
    void itHoldsWhatItPromisesAndNeedsNothingOutside()
    {
        const QTemporaryDir folder;
        Proxy outside(0);
        CliProcess::Variables variables = connectedTo(outside.serverPort(), "sk_live_1");
        variables["DBUS_SESSION_BUS_ADDRESS"] = "unix:path=" + folder.filePath("no-bus");
        const auto run = [&](const QStringList& command, int status = 0) {
            return outputOf(folder.path(), command, variables, status);
        };
        CliProcess init(folder.path(), {"init", "--demo"}, variables);
        QVERIFY(init.waitForFinished(500'000));
        QCOMPARE(init.exitStatus(), 0);

        const QJsonDocument customers = run({"list", "customers", "--limit", "0"});
        QCOMPARE(customers.array().size(), 2000);
        QCOMPARE(valuesOf(customers, "app_id"),
                 QSet<QString>({"scout", "metrics", "saas1", "notes", "trips"}));
        QVERIFY(valuesOf(customers, "state").contains({"active", "trialing", "grace", "paused", "ended"}));
        QVERIFY(valuesOf(customers, "is_founder").contains("true"));
        QVERIFY(fromIso(customers.array().last()["created"].toString())
                < systemTime() - std::chrono::months(17));
        QCOMPARE(valuesOf(run({"list", "invoices", "--limit", "0"}), "currency"),
                 QSet<QString>({"usd", "eur", "jpy"}));
        QCOMPARE(
            run({"price", "--app", "scout", "--plan", "desk", "--founder-code", "EARLYBIRD"})["founder_code"],
            "valid");
        QCOMPARE(run({"doctor"})["ok"], true);

        // The missed webhooks lie before the last sync, so only a full run makes up for them.
        const auto statuses = [&] {
            QSet<QString> all;
            for (const QJsonValue row : run({"list", "subscriptions", "--limit", "0"}).array())
                all << row["id"].toString() + row["status"].toString();
            return all;
        };
        QCOMPARE(run({"sync"})["full"], false);
        VERIFY_CONTAINS(run({"reconcile"}, 3).toJson(), "missing_locally");
        const QSet<QString> before = statuses();
        run({"sync", "--full"});
        const qsizetype missed = (statuses() - before).size();
        QVERIFY2(missed >= 3 && missed <= 10, qPrintable(QString::number(missed)));
        QCOMPARE(outside.requests.size(), 0);
        checkAccountOf(Workspace::open(folder.path()));
    }

    void aFillThatWasStoppedEndsAsIfItNeverWas()
    {
        const QTemporaryDir folder;
        const Instant now = systemTime();
        const Workspace whole = openDemo(folder.filePath("whole"), now, 30);
        const Workspace stopped = openDemo(folder.filePath("stopped"), now, 30);
        QVERIFY(fillDemo(whole, *whole.connect(), systemTime, noProgress));
        QVERIFY(!fillDemo(stopped, *stopped.connect(), systemTime,
                          [](qint64 done, qint64 total) { return done < total / 2; }));
        QVERIFY(mirrorIn(stopped.folder()).size() < mirrorIn(whole.folder()).size());
        VERIFY_CONTAINS(errorOf([&] { outputOf(stopped.folder(), {"sync"}); }), "init --demo");

        outputOf(stopped.folder(), {"init", "--demo"});
        QCOMPARE(mirrorIn(stopped.folder()), mirrorIn(whole.folder()));
        QCOMPARE(valuesOf(outputOf(stopped.folder(), {"list", "events", "--limit", "0"}), "deliveries"),
                 QSet<QString>{"1"});
    }

    void programsShareItsSandboxAndOnlyADemoIsEverReset()
    {
        const Scratch real;
        const Workspace demo = openDemo(real.path("demo"), systemTime(), 5);
        outputOf(demo.folder(), {"init", "--demo"});
        const auto accountOf = [&] { return encoded(outputOf(demo.folder(), {"doctor"}).object()); };
        CliProcess server(demo.folder(), {"serve", "--port", "0"});
        EVENTUALLY(!contentOf(demo.pathOf("sandbox.address")).isEmpty());
        VERIFY_CONTAINS(accountOf(), contentOf(demo.pathOf("sandbox.address")));
        VERIFY_CONTAINS(errorOf([&] { outputOf(demo.folder(), {"init", "--demo", "--reset"}); }), "in use");

        server.kill();
        server.waitForFinished();
        VERIFY_CONTAINS(accountOf(), "acct_sandbox");
        outputOf(demo.folder(), {"init", "--demo", "--reset"});
        QVERIFY(Workspace::open(demo.folder()).id() != demo.id());

        VERIFY_CONTAINS(errorOf([&] {
                            outputOf(real.workspace().folder(), {"init", "--demo", "--reset"});
                        }),
                        "not a demo");
        QVERIFY(!outputOf(real.workspace().folder(), {"list", "events"}).array().isEmpty());
    }
};

const bool demoAdded = addToSuite<DemoTest>("demo");

} // namespace billhook::test

#include "demo_test.moc"
