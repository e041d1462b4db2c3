#include "sandbox/sandbox.h"
#include "sync/engine.h"
#include "tests/support/offline_stripe.h"
#include "tests/support/proxy.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// The command. Its API is tested with Stripe's own package, in tests/sdk.
class SandboxTest : public QObject {
    Q_OBJECT

private slots:
    void aSeedGivesTheSameAccountAgain()
    {
        const auto customersOf = [](const QString& seed) {
            QStringList customers;
            for (const QJsonObject& customer :
                 OfflineStripe({"--customers", "15", "--seed", seed}).all("customers"))
                customers << customer["id"].toString();
            return customers;
        };
        QCOMPARE(customersOf("1").size(), 15);
        QCOMPARE(customersOf("1"), customersOf("1"));
        QVERIFY(customersOf("1") != customersOf("2"));
    }

    void itsClockRunsByItselfAndWebhooksWaitForTheirEndpoint()
    {
        Proxy endpoint(0);
        endpoint.meddle = [&](const auto&, const auto&) {
            return endpoint.requests.size() < 3 ? QByteArray() : httpAnswer(200, {});
        };
        OfflineStripe stripe({"--webhook-url", loopback(endpoint.serverPort()).toString()});
        const QJsonObject subscription = stripe.subscribe("u_1");
        stripe.post("subscriptions/" + subscription["id"].toString(),
                    {{"cancel_at", toUnix(systemTime()) + 5}});

        EVENTUALLY(!endpoint.requests.isEmpty()
                   && endpoint.requests.last().body.contains("customer.subscription.deleted"));
        QCOMPARE(endpoint.requests.size() - 2, stripe.all("events").size());
    }

    void pastTwentyFiveRequestsInASecondItCanAnswer429()
    {
        Instant now = storyTime(0);
        sandbox::Sandbox account(
            1, toUnix(now), [&] { return now; }, sandbox::Shape::Current);
        const auto answered = [&](int requests) {
            const http::Request request{
                .method = "GET", .path = "/v1/customers", .headers = {{"authorization", "Bearer sk_test_1"}}};
            QMap<int, int> byStatus;
            while (requests-- > 0)
                ++byStatus[account.handle(request).status];
            return byStatus;
        };
        QCOMPARE(answered(30), (QMap<int, int>{{200, 30}}));
        account.limitsRate = true;
        QCOMPARE(answered(30), (QMap<int, int>{{200, 25}, {429, 5}}));
        now += std::chrono::seconds(1);
        QCOMPARE(answered(25), (QMap<int, int>{{200, 25}}));
    }

    void itSellsAWorkspacesOwnPrices()
    {
        Scratch scratch(Scratch::Stock::Empty);
        const QJsonObject price = merged(
            priceJson("price_1Real"), {{"product", "prod_Real"}, {"currency", "chf"}, {"unit_amount", 4200}});
        scratch.deliver(Events{{{"id", "prod_Real"}, {"object", "product"}, {"name", "Real"}}, price});

        OfflineStripe stripe({"--catalog-from", scratch.workspace().folder()});
        QCOMPARE(stripe.all("prices").size(), 1);
        const QJsonObject session =
            stripe.post("checkout/sessions",
                        {{"mode", "subscription"},
                         {"line_items", QJsonArray{QJsonObject{{"price", "price_1Real"}, {"quantity", 2}}}}});
        COMPARE_KEYS(session, {{"amount_total", 8400}, {"currency", "chf"}});
    }

    void itRefusesWhatItCannotDoAndStopsCleanly()
    {
        CliProcess running("unused", {"sandbox", "--port", "0"});
        const QString port = QString::number(running.waitForPort());
        const auto refusalOf = [](const QStringList& options, int status) {
            CliProcess run("unused", QStringList{"sandbox"} + options);
            return run.exitStatus() == status ? run.err() : "another status";
        };
        VERIFY_CONTAINS(refusalOf({"--port", port}, 1), port);
        VERIFY_CONTAINS(refusalOf({"--webhook-url", "http://127.0.0.1:" + port}, 1), "STRIPE_WEBHOOK_SECRET");
        VERIFY_CONTAINS(refusalOf({"--webhook-url", "hooks"}, 2), "--webhook-url must be");
        VERIFY_CONTAINS(refusalOf({"--customers", "-1"}, 2), "--customers must be");
        VERIFY_CONTAINS(refusalOf({"--catalog-from", Scratch(Scratch::Stock::Empty).workspace().folder()}, 1),
                        "no products");

        // Every address of this range is loopback, so a server on all addresses would answer.
        QTcpSocket elsewhere;
        elsewhere.connectToHost("127.0.0.2", port.toUShort());
        QVERIFY(!elsewhere.waitForConnected());
        running.terminate();
        QCOMPARE(running.exitStatus(), 0);
    }
};

const bool sandboxAdded = addToSuite<SandboxTest>("sandbox");

} // namespace billhook::test

#include "sandbox_test.moc"
