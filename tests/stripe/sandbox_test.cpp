#include "sandbox/sandbox.h"
#include "sync/engine.h"
#include "tests/support/http_client.h"
#include "tests/support/offline_stripe.h"
#include "tests/support/paths.h"
#include "tests/support/proxy.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// The command. Its API is tested with Stripe's own package, in tests/sdk.
class SandboxTest : public QObject {
    Q_OBJECT

    static QByteArray postOf(const QByteArray& path, const QByteArray& headers = {},
                             const QByteArray& body = {})
    {
        return "POST " + path + " HTTP/1.1\r\nAuthorization: Bearer sk_test_1\r\n" + headers
               + "Content-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" + body;
    }

    static QString refusalOf(const QStringList& options, int status)
    {
        CliProcess run("unused", QStringList{"sandbox"} + options);
        return run.exitStatus() == status ? run.err() : "another status";
    }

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
                    {{"cancel_at", toUnix(systemTime()) + 5}, {"proration_behavior", "none"}});

        EVENTUALLY(!endpoint.requests.isEmpty()
                   && endpoint.requests.last().body.contains("customer.subscription.deleted"));
        QCOMPARE(endpoint.requests.size() - 2, stripe.all("events").size());
    }

    void pastTwentyFiveRequestsInASecondItCanAnswer429()
    {
        Instant now = storyTime(0);
        sandbox::Sandbox account(1, toUnix(now), [&] { return now; });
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

    void theNextMatchingCallsHaveTheirBadDay()
    {
        OfflineStripe stripe({"--fault", "500,path=/v1/cust*,method=POST,times=2", "--fault",
                              "429,path=/v1/customers,method=POST"});
        const auto create = [&] {
            return HttpClient(stripe.port())
                .ask(postOf("/v1/customers", "Host: a\r\nIdempotency-Key: k\r\n"));
        };
        QCOMPARE(stripe.all("customers").size(), 0);
        QCOMPARE((QList{create().status, create().status, create().status}), (QList{500, 500, 429}));
        QCOMPARE(stripe.all("customers").size(), 0);

        stripe.post("sandbox/faults", {{"kind", "unanswered"}, {"method", "POST"}});
        QCOMPARE(create().status, 0);
        QCOMPARE(stripe.all("customers").size(), 1);
        VERIFY_CONTAINS(create().head.toLower(), "idempotent-replayed");

        // A slow call is carried out, and holds up no other.
        stripe.post("sandbox/faults", {{"kind", "slow"}, {"method", "POST"}, {"seconds", 300}});
        HttpClient waiting(stripe.port());
        waiting.send(postOf("/v1/customers", "Host: a\r\n"));
        EVENTUALLY_EQUAL(stripe.all("customers").size(), 2);
        QCOMPARE(waiting.socket().bytesAvailable(), 0);
        stripe.post("sandbox/faults", {{"kind", "slow"}, {"seconds", 1}});
        QCOMPARE(stripe.all("customers").size(), 2);
        QCOMPARE(stripe.all("sandbox/faults").size(), 0);
    }

    void eachRefusalIsLoggedWithoutSecrets()
    {
        CliProcess running("unused", {"sandbox", "--port", "0"});
        const quint16 port = running.waitForPort();
        HttpClient(port).ask(postOf("/v1/quotes", "Host: a\r\n"));
        HttpClient(port).ask(postOf("/v1/customers/sk_test_Hidden", "Host: a\r\n", "nmae=A"));
        running.terminate();
        QCOMPARE(running.exitStatus(), 0);
        VERIFY_CONTAINS(running.err(), "POST /v1/quotes was refused with 404");
        VERIFY_CONTAINS(running.err(), "unknown parameter: nmae");
        QVERIFY(!running.err().contains("Hidden"));
    }

    void anAccountOutlivesAKill()
    {
        const QTemporaryDir folder;
        const QString file = folder.filePath("account.jsonl");
        const QStringList options{"--state", file, "--seed", "1"};
        Proxy endpoint(0);
        endpoint.meddle = [](const auto&, const auto&) { return httpAnswer(200, {}); };
        std::optional<OfflineStripe> stripe(options);
        const QJsonObject before = stripe->subscribe("u_1");
        const QJsonObject hook =
            stripe->post("webhook_endpoints", {{"url", loopback(endpoint.serverPort()).toString()},
                                               {"enabled_events", QJsonArray{"customer.created"}}});
        stripe->advance(20);
        VERIFY_CONTAINS(refusalOf({"--port", "0", "--state", file}, 1), "Another sandbox is using");
        stripe.reset();
        QFile torn(file);
        QVERIFY(torn.open(QIODevice::Append) && torn.write("\n{\"ahead\":1728000,\"chan") > 0);
        torn.close();

        stripe.emplace(options);
        QVERIFY(stripe->subscribe("u_2")["customer"] != before["customer"]);
        stripe->advance(12);
        QCOMPARE(stripe->all("invoices", {{"subscription", before["id"]}, {"status", "paid"}}).size(), 2);
        EVENTUALLY_EQUAL(endpoint.requests.size(), 1);
        const http::Request sent = endpoint.requests.first();
        const QByteArray signature = sent.headers["stripe-signature"];
        QCOMPARE(signature, signatureOf(sent.body, signature.mid(2, 10).toLongLong(),
                                        hook["secret"].toString().toUtf8()));
        QVERIFY(!contentOf(file).contains("whsec_") && !contentOf(file).contains("_secret_"));
    }

    void aFileThatIsNotItsOwnIsLeftAlone()
    {
        const QTemporaryDir folder;
        const QString file = folder.filePath("apps.json");
        QVERIFY(QFile::copy(examplePath("apps.json"), file));
        VERIFY_CONTAINS(refusalOf({"--port", "0", "--state", file}, 1), "not a sandbox's state file");
        QCOMPARE(contentOf(file), contentOf(examplePath("apps.json")));
    }

    void aFileWhoseLinesRanTogetherIsNotTakenForEmpty()
    {
        const QTemporaryDir folder;
        QFile file(folder.filePath("state.jsonl"));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(QByteArray(R"({"ahead":0,"changed":[],"format":2,"now":1})").append('\r').repeated(2));
        file.close();
        VERIFY_CONTAINS(refusalOf({"--port", "0", "--state", file.fileName()}, 1),
                        "not a sandbox's state file");
    }

    /// tests/formats/README.md tells its story.
    void theAccountOfAReleasedDemoGoesOn()
    {
        const QTemporaryDir folder;
        QVERIFY(QFile::copy(sourcePath("tests/formats/sandbox-1.jsonl"), folder.filePath("sandbox.jsonl")));
        OfflineStripe stripe({"--state", folder.filePath("sandbox.jsonl")});
        const auto subscriptionOf = [&](const char* email) {
            const QJsonValue customer = stripe.all("customers", {{"email", email}}).value(0).value("id");
            return stripe.all("subscriptions", {{"customer", customer}, {"status", "all"}}).value(0);
        };
        stripe.advance(35);
        QCOMPARE(subscriptionOf("declined@example.com").value("status"), "incomplete_expired");
        const QJsonObject byBank = subscriptionOf("bank@example.com");
        QCOMPARE(stripe.all("checkout/sessions", {{"subscription", byBank["id"]}})
                     .value(0)
                     .value("payment_status"),
                 "paid");
        const QJsonObject renewal =
            stripe.all("charges", {{"customer", subscriptionOf("card@example.com").value("customer")}})
                .value(0);
        COMPARE_KEYS(renewal["payment_method_details"]["card"].toObject(),
                     {{"brand", "visa"}, {"last4", "4242"}});
        QCOMPARE(
            stripe.get("balance_transactions/" + renewal["balance_transaction"].toString()).value("amount"),
            900);
    }

    void onAnotherHostItsPagesHaveTheAddressThatWasCalled()
    {
        const auto portalUrlOf = [](const QStringList& options) {
            CliProcess running("unused",
                               QStringList{"sandbox", "--port", "0", "--host", "127.0.0.2"} + options);
            if (!QTest::qWaitFor([&] { return running.out().endsWith('\n'); }, 30'000))
                return running.err();
            const auto post = [base = running.out().trimmed().section(' ', -1)](const QString& path,
                                                                                const QString& form) {
                return QJsonDocument::fromJson(
                    outputOfProgram("curl", {"-s", "--noproxy", "*", "-u", "sk_test_1:", "-H",
                                             "Host: stripe:12111", "-d", form, base + path})
                        .toUtf8());
            };
            return post("/v1/billing_portal/sessions",
                        "customer=" + post("/v1/customers", "")["id"].toString())["url"]
                .toString();
        };
        VERIFY_CONTAINS(portalUrlOf({}), "http://stripe:12111/portal/bps_");
        VERIFY_CONTAINS(portalUrlOf({"--public-url", "http://localhost:9/"}),
                        "http://localhost:9/portal/bps_");
    }

    void itRefusesWhatItCannotDoAndStopsCleanly()
    {
        CliProcess running("unused", {"sandbox", "--port", "0"});
        const QString port = QString::number(running.waitForPort());
        VERIFY_CONTAINS(refusalOf({"--port", port}, 1), port);
        VERIFY_CONTAINS(refusalOf({"--webhook-url", "http://127.0.0.1:" + port}, 1), "STRIPE_WEBHOOK_SECRET");
        VERIFY_CONTAINS(refusalOf({"--webhook-url", "hooks"}, 2), "--webhook-url must be");
        VERIFY_CONTAINS(refusalOf({"--api-version", "2019-12-03"}, 2), "--api-version must be");
        VERIFY_CONTAINS(refusalOf({"--fault", "404"}, 2), "slow, 429, 500, unanswered");
        VERIFY_CONTAINS(refusalOf({"--fault", "500,tims=2"}, 2), "tims");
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
