#include "sync/engine.h"
#include "tests/support/cli_process.h"
#include "tests/support/http_client.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// Against the built `billhook-cli serve`.
class WebhookTest : public QObject {
    Q_OBJECT

    static qint64 now() { return toUnix(systemTime()); }

    static QByteArray signedRequest(const QByteArray& body, const QByteArray& path = "/stripe/webhook")
    {
        return webhookRequest(body, signatureOf(body, now()), path);
    }

    static Events signUps(int count)
    {
        Story s("sign-ups");
        while (s.events.size() < count)
            s.customer("notes");
        return s.events;
    }

    void serve(const QString& secrets = QString("whsec_old,") + testSecret)
    {
        m_server =
            std::make_unique<CliProcess>(m_scratch->workspace().folder(), QStringList{"serve", "--port", "0"},
                                         CliProcess::Variables{{"STRIPE_WEBHOOK_SECRET", secrets}});
        m_port = m_server->waitForPort();
    }

    QStringList storedEvents() { return m_scratch->dump("SELECT id FROM journal", 1); }

    std::unique_ptr<Scratch> m_scratch;
    std::unique_ptr<CliProcess> m_server;
    quint16 m_port = 0;

private slots:
    void init()
    {
        m_scratch = std::make_unique<Scratch>(Scratch::Stock::Apps);
        serve();
        QVERIFY2(m_port > 0, qPrintable(m_server->err()));
    }

    void cleanup() { m_server.reset(); }

    void everyPathTakesEventsWhoseEffectCanBeReadAtOnce()
    {
        for (const char* path : {"/stripe/webhook", "/api/stripe/webhook", "/api/webhooks/stripe",
                                 "/api/v1/webhooks/stripe?x=1"}) {
            Story s(path);
            s.customer("metrics");
            s.subscribe(0, "price_metrics_team");
            for (const QJsonObject& event : std::as_const(s.events)) {
                const HttpAnswer answer = HttpClient(m_port).ask(signedRequest(encoded(event), path));
                QCOMPARE(answer.status, 200);
                VERIFY_CONTAINS(answer.head, "X-API-Version: 2025-10-01");
            }
            COMPARE_KEYS(m_scratch->access(s, day), {{"tier", "team"}});
        }
    }

    void refusesAndCountsWhatIsNotASignedEvent()
    {
        const QByteArray body = encoded(signUps(1).first());
        const QList<std::pair<QByteArray, const char*>> cases{
            {webhookRequest(body + ' ', signatureOf(body, now())), "wrong_signature"},
            {webhookRequest(body, signatureOf(body, now() - 400)), "old_timestamp"},
            {webhookRequest(body, signatureOf(body, now() + 400)), "early_timestamp"},
            {webhookRequest(body, {}), "missing_signature"},
            {signedRequest("[]"), "not_an_event"},
            {signedRequest(R"({"id": "cus_1", "object": "customer"})"), "not_an_event"},
            {signedRequest(body.chopped(1) + R"(,"a":)" + QByteArray(64, '[') + QByteArray(64, ']') + '}'),
             "not_an_event"}};
        for (const auto& [request, reason] : cases) {
            const HttpAnswer answer = HttpClient(m_port).ask(request);
            const QJsonObject error = answer.json().value("error").toObject();
            QCOMPARE(answer.status, 400);
            COMPARE_KEYS(error, {{"code", "INVALID_ARGUMENT"}, {"details", QJsonObject{{"reason", reason}}}});
            QTRY_VERIFY(m_server->err().contains(
                QString(R"("reason":"%1","request_id":"%2")").arg(reason, error["request_id"].toString())));
        }
        VERIFY_CONTAINS(m_server->err(), R"("count":3)");
        QCOMPARE(storedEvents(), {});
    }

    void withNoSecretEveryDeliveryIsRefused()
    {
        serve({});
        QCOMPARE(postEvent(m_port, signUps(1).first(), now(), "").status, 400);
        VERIFY_CONTAINS(m_server->err(), "STRIPE_WEBHOOK_SECRET");
    }

    void ignoredAndFailedEventsAreStillAcknowledged() const
    {
        Story s("odd");
        s.send(0, "payout.paid", {{"id", "po_1"}});
        s.send(0, "invoice.paid", {{"id", "in_1"}, {"total", "much"}});
        COMPARE_KEYS(postEvent(m_port, s.events[0], now()).json(),
                     {{"received", true}, {"outcome", "ignored"}});
        COMPARE_KEYS(postEvent(m_port, s.events[1], now(), "whsec_old").json(),
                     {{"received", true}, {"outcome", "failed"}});
    }

    void anEventThatCannotBeStoredGets503AndLeavesNothing()
    {
        const QJsonObject event = signUps(1).first();
        m_scratch->db().run("ALTER TABLE objects RENAME TO elsewhere");
        const HttpAnswer answer = postEvent(m_port, event, now());
        QCOMPARE(answer.status, 503);
        QVERIFY(!answer.body.contains("objects"));
        QCOMPARE(storedEvents(), {});

        m_scratch->db().run("ALTER TABLE elsewhere RENAME TO objects");
        COMPARE_KEYS(postEvent(m_port, event, now()).json(), {{"outcome", "applied"}, {"repeat", false}});
    }

    void theLogNamesTheEventAndNoPersonOrSecret()
    {
        Story s("log");
        const QString customer = s.customer("metrics");
        const Billed sub = s.subscribe(0, "price_metrics_pro");
        for (const QJsonObject& event : std::as_const(s.events))
            postEvent(m_port, event, now());
        QTRY_COMPARE(m_server->err().count('\n'), 2);
        COMPARE_KEYS(QJsonDocument::fromJson(m_server->err().section('\n', 1).toUtf8()).object(),
                     {{"event_id", s.events[1]["id"]},
                      {"type", "customer.subscription.created"},
                      {"customer_id", customer},
                      {"subscription_id", sub.id},
                      {"price_id", "price_metrics_pro"},
                      {"status", 200}});
        for (const char* hidden : {"@", "Sample Buyer", "whsec_"})
            QVERIFY(!m_server->err().contains(hidden));
    }

    void whatWasAcknowledgedOutlivesTheServer_data()
    {
        QTest::addColumn<bool>("gently");
        QTest::newRow("SIGTERM") << true;
        QTest::newRow("SIGKILL") << false;
    }

    void whatWasAcknowledgedOutlivesTheServer()
    {
        QFETCH(bool, gently);
        const Events events = signUps(60);
        std::deque<HttpClient> clients;
        for (const QJsonObject& event : events) {
            clients.emplace_back(m_port).send(signedRequest(encoded(event)));
            HttpClient(m_port).send(signedRequest(encoded(event))); // and hangs up
        }
        QCOMPARE(clients.front().answer().status, 200);
        gently ? m_server->terminate() : m_server->kill();
        QCOMPARE(m_server->exitStatus(), gently ? 0 : -1);

        const QStringList stored = storedEvents();
        for (qsizetype i = 0; i < events.size(); ++i) {
            if (i == 0 || clients[i].answer().status == 200)
                QVERIFY(stored.contains(events[i]["id"].toString()));
        }
    }

    void aServerAndAnImportShareTheWorkspace()
    {
        const Events events = signUps(3000);
        CliProcess import(m_scratch->workspace().folder(),
                          {"import", m_scratch->writeFile("events", jsonLines(events))});
        HttpClient client(m_port);
        for (qsizetype i = 0; i < 100; ++i)
            QCOMPARE(client.ask(signedRequest(encoded(events[i * 30]))).status, 200);
        QCOMPARE(import.exitStatus(), 0);
        QCOMPARE(storedEvents().size(), 3000);
        QCOMPARE(m_scratch->db().integer("SELECT COUNT(*) FROM deliveries"), 3100);
    }
};

const bool webhookAdded = addToSuite<WebhookTest>("webhook");

} // namespace billhook::test

#include "webhook_test.moc"
