#include "sync/engine.h"
#include "tests/support/handler.h"
#include "tests/support/http_client.h"
#include "tests/support/offline_stripe.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QDirIterator>
#include <QJsonArray>

namespace billhook::test {

/// Against the built `billhook-cli serve`.
class ForwardingTest : public QObject {
    Q_OBJECT

    static qint64 now() { return toUnix(systemTime()); }

    static Events newcomers(int count, const QJsonObject& envelope = {})
    {
        Story s("newcomers");
        Events events;
        while (events.size() < count) {
            s.customer("notes");
            events << merged(s.events.last(), envelope);
        }
        return events;
    }

    QString folder() const { return m_scratch->workspace().folder(); }

    void serve(const QStringList& options = {}, CliProcess::Variables variables = {})
    {
        variables["STRIPE_WEBHOOK_SECRET"] = QString("whsec_first,") + testSecret;
        m_server.reset(); // by SIGKILL
        m_server =
            std::make_unique<CliProcess>(folder(), QStringList{"serve", "--port", "0"} + options, variables);
        m_port = m_server->waitForPort();
    }

    void post(const Events& events) const
    {
        for (const QJsonObject& event : events)
            QCOMPARE(postEvent(m_port, event, now()).status, 200);
    }

    QJsonObject state(int place = 0) const
    {
        return outputOf(folder(), {"forward", "list"})[place].toObject();
    }

    std::unique_ptr<Scratch> m_scratch;
    std::unique_ptr<CliProcess> m_server;
    quint16 m_port = 0;

private slots:
    void init() { m_scratch = std::make_unique<Scratch>(Scratch::Stock::Apps); }
    void cleanup() { m_server.reset(); }

    void everyEventArrivesAfterAnOutageAndARestart()
    {
        Handler app;
        app.goDown();
        const Events events = newcomers(60);
        serve({"--forward-to", app.url()});
        post(events.first(30));
        EVENTUALLY_EQUAL(state()["problem"].toString(), "Nothing is listening there");
        serve({"--forward-to", app.url()});
        post(events.mid(30));
        COMPARE_KEYS(state(), {{"waiting", 60}, {"delivered", 0}});

        app.comeUp();
        EVENTUALLY_EQUAL(state()["delivered"].toInt(), 60);
        QCOMPARE(app.got(), idsIn(events));
        COMPARE_KEYS(state(), {{"waiting", 0}, {"problem", QJsonValue()}});
    }

    /// `stripe listen` adds a v0 signature. Its body may differ from what a sync has already stored.
    void theBodyIsUnchangedAndSignedWithTheFirstSecret()
    {
        Handler app;
        const QJsonObject event = newcomers(1).first();
        m_scratch->deliver(event);
        serve({"--forward-to", app.url().mid(7)});
        const QByteArray body = "{\t\"x\": \"Đông \\u00e9\",\r\n" + encoded(event).mid(1) + "\n\n";
        const QByteArray header = signatureOf(body, now() - 250) + ",v0=" + QByteArray(64, 'a');
        QCOMPARE(HttpClient(m_port).ask(webhookRequest(body, header)).status, 200);

        EVENTUALLY_EQUAL(app.requests.size(), 1);
        QCOMPARE(app.requests.first().body, body);
        QVERIFY(isSignedWith(app.requests.first(), "whsec_first"));
    }

    void eachEndpointHasItsTypesAndItsSecret()
    {
        Handler all;
        Handler subscriptions;
        outputOf(folder(), {"forward", "add", all.url()});
        CliProcess adding(folder(), {"forward", "add", subscriptions.url(), "--secret-stdin", "--events",
                                     "customer.subscription.*, invoice.paid"});
        QCOMPARE(adding.exitStatus("whsec_its_own\n"), 0);
        subscriptions.reply = "My secret is whsec_its_own";
        serve();
        Story s("types");
        s.customer("notes");
        s.subscribe(0, "price_notes_monthly");
        post(s.events);

        EVENTUALLY_EQUAL(all.got(), idsIn(s.events));
        EVENTUALLY_EQUAL(state(1)["delivered"].toInt(), 1);
        QCOMPARE(subscriptions.got("type"), {"customer.subscription.created"});
        QVERIFY(isSignedWith(subscriptions.requests.first(), "whsec_its_own"));
        for (QDirIterator files(folder(), QDir::Files); files.hasNext();)
            QVERIFY2(!contentOf(files.next()).contains("whsec_"), qPrintable(files.filePath()));
    }

    void anEndpointThatHangsHoldsUpNobodyElse()
    {
        Handler hanging;
        Handler well;
        hanging.statusFor = [](const QJsonObject&) { return 0; };
        serve({"--forward-to", hanging.url(), "--forward-to", well.url()});
        const Events events = newcomers(20);
        post(events.first(1));
        EVENTUALLY_EQUAL(hanging.requests.size(), 1);
        post(events.mid(1));
        EVENTUALLY_EQUAL(well.got(), idsIn(events));
        QCOMPARE(state()["waiting"].toInt(), 20);

        m_server->terminate();
        QCOMPARE(m_server->exitStatus(), 0);
        QCOMPARE(state()["waiting"].toInt(), 20);
    }

    void aRefusedEventIsRetriedAndBlocksNoOther()
    {
        Handler app;
        const Events events = newcomers(3);
        const QStringList ids = idsIn(events);
        app.statusFor = [&](const QJsonObject& event) {
            const bool waitsForTheLast = event["id"] == ids[0] && !app.got().contains(ids[2]);
            return waitsForTheLast ? 500 : 200;
        };
        serve({"--forward-to", app.url()});
        post(events.first(1));
        EVENTUALLY(app.requests.size() >= 2);
        post(events.mid(1));
        EVENTUALLY_EQUAL(state()["delivered"].toInt(), 3);

        const QJsonArray requests = outputOf(folder(), {"show", ids[0]})["requests"].toArray();
        COMPARE_KEYS(requests[0].toObject(), {{"leg", "forwarded"}, {"status", 200}, {"reply", "thanks"}});
        COMPARE_KEYS(requests[1].toObject(), {{"leg", "forwarded"}, {"status", 500}, {"url", app.url()}});
        COMPARE_KEYS(requests.last().toObject(), {{"leg", "received"}, {"status", 200}});
    }

    void anAddressFromTheCommandLineIsThatProgramsAlone()
    {
        Handler app;
        serve({"--forward-to", app.url()});
        serve();
        post(newcomers(1));
        COMPARE_KEYS(state(), {{"from_serve", true}, {"waiting", 0}, {"delivered", 0}});

        const QStringList request{"resend", idsIn(newcomers(1)).first()};
        const CliProcess::Variables secret{{"STRIPE_WEBHOOK_SECRET", testSecret}};
        VERIFY_CONTAINS(errorOf([&] { outputOf(folder(), request, secret); }), "No endpoint");
        serve({"--forward-to", app.url()});
        outputOf(folder(), request, secret);
        QCOMPARE(app.requests.size(), 1);
    }

    void addressesThatAreLeftOverMakeRoomAndTheirNumbersStayUnused()
    {
        const Handler app;
        for (int i = 1; i <= 17; ++i) {
            serve({"--forward-to", app.url() + QString::number(i)});
            QVERIFY2(m_port > 0, qPrintable(m_server->err()));
        }
        outputOf(folder(), {"forward", "remove", "17"});
        QCOMPARE(outputOf(folder(), {"forward", "add", app.url()})["id"], 18);
    }

    void forwardingToItselfEnds()
    {
        serve();
        outputOf(folder(), {"forward", "add", QString("127.0.0.1:%1/stripe/webhook").arg(m_port)});
        post(newcomers(1));
        EVENTUALLY_EQUAL(state()["delivered"].toInt(), 1);
        QCOMPARE(state()["waiting"].toInt(), 0);
    }

    void liveEventsNeedAChoiceAndASecretOfTheirOwn()
    {
        Handler app;
        const Events live = newcomers(1, {{"livemode", true}});
        serve({"--forward-to", app.url()});
        post(live);
        COMPARE_KEYS(state(), {{"waiting", 0}, {"delivered", 0}});

        // Nor does an endpoint for live events get any others.
        serve({"--forward-to", app.url(), "--live"}, {{"BILLHOOK_FORWARD_SECRET", "whsec_own"}});
        post(newcomers(2).mid(1));
        COMPARE_KEYS(state(), {{"waiting", 0}, {"delivered", 0}});

        m_server.reset();
        m_scratch = std::make_unique<Scratch>(Scratch::Stock::Apps, Mode::Live);
        const auto refusal = [&](const QStringList& options, const QString& secret) {
            serve(QStringList{"--forward-to"} + options, {{"BILLHOOK_FORWARD_SECRET", secret}});
            return m_port == 0 ? m_server->err() : "it started";
        };
        VERIFY_CONTAINS(refusal({app.url()}, "whsec_own"), "--live");
        VERIFY_CONTAINS(refusal({app.url(), "--live"}, ""), "BILLHOOK_FORWARD_SECRET");
        VERIFY_CONTAINS(refusal({app.url(), "--live"}, testSecret), "must differ");
        QCOMPARE(refusal({app.url(), "--live"}, "whsec_own"), "it started");
        post(live);
        EVENTUALLY_EQUAL(app.requests.size(), 1);
        QVERIFY(isSignedWith(app.requests.first(), "whsec_own"));
    }

    void mistakesAreRefusedAndStoreNothing_data()
    {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QString>("cause");
        QTest::newRow("port alone") << QStringList{"3000"} << "Give an address";
        QTest::newRow("scheme") << QStringList{"file:///tmp/x"} << "Give an address";
        QTest::newRow("password") << QStringList{"http://me:hunter2@127.0.0.1:1/"}
                                  << "Leave the user and password";
        QTest::newRow("type") << QStringList{"127.0.0.1:1", "--events", "invoice"} << "not an event type";
        QTest::newRow("live") << QStringList{"127.0.0.1:1", "--live"} << "endpoint's own";
    }

    void mistakesAreRefusedAndStoreNothing()
    {
        QFETCH(QStringList, arguments);
        QFETCH(QString, cause);
        CliProcess adding(folder(), QStringList{"forward", "add"} + arguments);
        QCOMPARE(adding.exitStatus(), 1);
        VERIFY_CONTAINS(adding.err(), cause);
        QVERIFY(!adding.err().contains("hunter2"));
        QVERIFY(state().isEmpty());
    }
};

const bool forwardingAdded = addToSuite<ForwardingTest>("forwarding");

} // namespace billhook::test

#include "forwarding_test.moc"
