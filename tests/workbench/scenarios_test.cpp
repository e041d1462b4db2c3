#include "tests/support/handler.h"
#include "tests/support/http_client.h"
#include "tests/support/offline_stripe.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QJsonDocument>

namespace billhook::test {

class ScenariosTest : public QObject {
    Q_OBJECT

    static QJsonDocument play(const Scratch& scratch, const OfflineStripe& stripe,
                              const QStringList& arguments, const QString& key = testKey)
    {
        CliProcess::Variables variables = connectedTo(stripe.port(), key);
        variables["STRIPE_WEBHOOK_SECRET"] = testSecret;
        return outputOf(scratch.workspace().folder(), QStringList{"scenario", "run"} + arguments, variables);
    }

    static QString accessByStep(const QJsonDocument& run)
    {
        QStringList steps;
        for (const QJsonValue step : run["steps"].toArray())
            steps << step["tier"].toString() + ' ' + step["state"].toString()
                         + (step["is_founder"].toBool() ? "*" : "");
        return steps.join(", ");
    }

private slots:
    /// Model-labelled from the rules.
    void eachGivesTheTiersThatTheRulesSay_data()
    {
        QTest::addColumn<QString>("access");
        const auto row = [](const char* name, const char* access) { QTest::newRow(name) << access; };
        row("sign-up", "analyst active");
        row("founder-sign-up", "analyst active*");
        row("trial-to-paid", "analyst trialing, analyst active");
        row("trial-to-pause", "analyst trialing, free paused");
        row("upgrade", "analyst active, analyst active, desk active");
        row("downgrade", "desk active, desk active, analyst active");
        row("cancel-and-undo", "analyst active, analyst active, analyst active, analyst active");
        row("failed-renewal-recovery",
            "analyst active, analyst active, analyst grace, analyst grace, analyst grace, analyst active");
        row("failed-renewal-cancellation", "analyst active, analyst active, analyst grace, free ended");
        row("resubscribe", "analyst active, analyst active, analyst active, analyst active, analyst active");
        row("unknown-price", "analyst active, analyst active");
        row("bank-payment", "free none, analyst active");
        row("refund", "analyst active, analyst active, free ended");
        row("deleted-customer", "analyst active, free ended");
    }

    void eachGivesTheTiersThatTheRulesSay()
    {
        QFETCH(QString, access);
        const Scratch scratch(Scratch::Stock::Apps);
        const OfflineStripe stripe;
        const QStringList arguments{QTest::currentDataTag(), "--app", "scout", "--plan", "analyst", "--user"};
        QCOMPARE(accessByStep(play(scratch, stripe, arguments + QStringList{"u_1"})), access);
        const QJsonDocument stored =
            outputOf(scratch.workspace().folder(), {"access", "--app", "scout", "--user", "u_1"});
        QCOMPARE(stored["tier"].toString(), access.section(", ", -1).section(' ', 0, 0));

        const QStringList storm{"u_2", "--weather", "shuffle,duplicate,delay", "--shape", "old"};
        QCOMPARE(accessByStep(play(scratch, stripe, arguments + storm)).section(", ", -1),
                 access.section(", ", -1));
    }

    void theSameSeedSendsTheSame()
    {
        const Scratch scratch(Scratch::Stock::Apps);
        Handler sandboxesOwn;
        OfflineStripe stripe({"--webhook-url", sandboxesOwn.url()});
        const auto typesSent = [&](const char* seed) {
            Handler app;
            play(scratch, stripe,
                 {"upgrade", "--app", "metrics", "--to", app.url(), "--seed", seed, "--weather",
                  "shuffle,duplicate,delay,drop"});
            return std::ranges::all_of(app.requests,
                                       [](const auto& r) { return isSignedWith(r, testSecret); })
                       ? app.got("type")
                       : QStringList();
        };
        const QStringList first = typesSent("5");
        QCOMPARE(typesSent("5"), first);
        QVERIFY(typesSent("6") != first);

        // The sandbox sends in order, so nothing of those runs is still to come after this.
        stripe.post("coupons", {{"percent_off", 5}});
        EVENTUALLY(sandboxesOwn.got("type").contains("coupon.created"));
        QVERIFY(sandboxesOwn.got("type").filter("customer").isEmpty());
    }

    void aWorkspaceWithoutAKeyLeavesNoTrace()
    {
        Scratch scratch(Scratch::Stock::Empty);
        const QString apps = scratch.writeFile(
            "apps.json", R"({"apps": [{"id": "mine", "name": "Mine", "tiers": [{"id": "free"}, {"id": "pro"}],
            "plans": [{"id": "pro", "tier": "pro", "price": "price_1Abc"}]}]})");
        outputOf(scratch.workspace().folder(), {"apps", "apply", apps});
        OfflineStripe stripe;
        const QJsonDocument run = play(scratch, stripe, {"trial-to-pause"}, "");
        QCOMPARE(accessByStep(run), "pro trialing, free paused");
        QCOMPARE(scratch.dump("SELECT id FROM journal", 1), QStringList());
        QVERIFY(stripe.all("customers").isEmpty());
        QVERIFY(stripe.get("sandbox/clock")["now"].toInteger() < QDateTime::currentSecsSinceEpoch() + day);
        // A handler that asks for what it was told of still finds it.
        QCOMPARE(
            stripe.all("subscriptions", {{"customer", run["customer_id"]}}).value(0)["status"].toString(),
            "paused");
        VERIFY_CONTAINS(errorOf([&] { play(scratch, stripe, {"upgrade"}, ""); }), "no second tier");
    }

    void aPriceKeepsItsLookupKey()
    {
        Scratch scratch(Scratch::Stock::Apps);
        scratch.deliver(merged(priceJson("price_analyst_monthly"), {{"lookup_key", "analyst_monthly"}}));
        Handler app;
        play(scratch, OfflineStripe(), {"sign-up", "--app", "scout", "--to", app.url()}, "");
        const qsizetype created = app.got("type").indexOf("customer.subscription.created");
        VERIFY_CONTAINS(QString(app.requests.value(created).body), R"("lookup_key": "analyst_monthly")");
    }

    void usersAddTheirOwn()
    {
        const Scratch scratch(Scratch::Stock::Apps);
        const OfflineStripe stripe;
        QDir(scratch.workspace().folder()).mkdir("scenarios");
        scratch.writeFile("workspace/scenarios/pause.json", R"({"steps": [{"do": "subscribe"},
            {"do": "request", "path": "subscriptions/{subscription}/pause"}]})");
        QCOMPARE(outputOf(scratch.workspace().folder(), {"scenario", "list"})[14]["name"], "pause");
        QCOMPARE(accessByStep(play(scratch, stripe, {"pause", "--app", "saas1", "--plan", "premium"})),
                 "premium active, free paused");
    }

    void aMistakeInAFileIsNamed_data()
    {
        QTest::addColumn<QByteArray>("steps");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* steps, const char* cause) {
            QTest::newRow(cause) << QByteArray(steps) << cause;
        };
        row(R"({"do": "subscibe"})", "steps[0].do must be one of: subscribe");
        row(R"({"do": "subscribe"}, {"do": "cancel", "days": 1})", "steps[1].days is not a setting");
        row(R"({"do": "wait"})", "either days or until");
        row(R"({"do": "wait", "days": -1})", "from 1 to 730");
        row(R"({"do": "request", "path": "../../x"})", "steps[0].path must be like");
        row(R"({"do": "cancel"})", "Step 1 of mine cannot be done. No earlier step has subscribed");
        row("", "from 1 to 50 steps");
        row("\n{", "mine.json:2: not valid JSON");
    }

    void aMistakeInAFileIsNamed()
    {
        QFETCH(QByteArray, steps);
        QFETCH(QString, cause);
        const Scratch scratch(Scratch::Stock::Apps);
        const QString file = scratch.writeFile("mine.json", R"({"steps": [)" + steps + "]}");
        VERIFY_CONTAINS(errorOf([&] { play(scratch, OfflineStripe(), {file, "--app", "scout"}); }), cause);
    }

    void aLiveWorkspacePlaysNothing()
    {
        const Scratch live(Scratch::Stock::Apps, Mode::Live);
        VERIFY_CONTAINS(errorOf([&] {
                            play(live, OfflineStripe(), {"sign-up", "--app", "scout"}, "");
                        }),
                        "live workspace");
    }
};

const bool scenariosAdded = addToSuite<ScenariosTest>("scenarios");

} // namespace billhook::test

#include "scenarios_test.moc"
