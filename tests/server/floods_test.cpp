#include "tests/support/cli_process.h"
#include "tests/support/http_client.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

#include <deque>

namespace billhook::test {

/// Many bad clients at once, against the built `billhook-cli serve`. One server takes every flood, so that
/// what one leaves behind counts against the next.
class FloodsTest : public QObject {
    Q_OBJECT

    using Statuses = QList<int>;

    static QByteArray withSignature(const QByteArray& body)
    {
        return webhookRequest(body, signatureOf(body, QDateTime::currentSecsSinceEpoch()));
    }

    /// `data` goes in as text, since Qt could not build some of it. Each event has a customer of its own,
    /// because a customer summary reads all of one customer's objects at once, which no limit on requests
    /// bounds.
    QByteArray eventWith(const QString& type, const QByteArray& data)
    {
        const int number = ++m_events;
        const QJsonObject list{{"data", "?"}};
        const QJsonObject object{{"id", QString("x_%1").arg(number)},
                                 {"customer", QString("cus_%1").arg(number)},
                                 {"status", "active"},
                                 {type.startsWith(u"invoice") ? "lines" : "items", list}};
        return encoded({{"id", QString("evt_%1").arg(number)},
                        {"type", type},
                        {"created", start},
                        {"data", QJsonObject{{"object", object}}}})
            .replace("\"?\"", data);
    }

    static QByteArray listOf(const QByteArray& element, qsizetype count)
    {
        return '[' + (element + ',').repeated(count - 1) + element + ']';
    }

    static QByteArray nested(qsizetype depth) { return QByteArray(depth, '[') + QByteArray(depth, ']'); }

    /// Qt shares the bytes between the sockets, so the test itself stays small.
    void flood(int clients, const QByteArray& bytes)
    {
        for (int i = 0; i < clients; ++i) {
            m_crowd.emplace_back(m_port).send(bytes);
            QCoreApplication::processEvents();
            if (i % 50 == 0)
                checkGoodOneIsTaken();
        }
    }

    void checkGoodOneIsTaken(qsizetype padding = 0)
    {
        const QByteArray event = eventWith("customer.created", '"' + QByteArray(padding, 'x') + '"');
        const HttpAnswer answer = HttpClient(m_port).ask(withSignature(event));
        QCOMPARE(answer.status, 200);
        COMPARE_KEYS(answer.json(), {{"outcome", "applied"}});
    }

    bool hasSentAll()
    {
        return std::ranges::all_of(m_crowd, [](HttpClient& c) { return c.socket().bytesToWrite() == 0; });
    }

    /// Each status that the crowd gets, in ascending order.
    Statuses statuses()
    {
        QMap<int, bool> seen;
        for (HttpClient& client : m_crowd)
            seen[client.answer().status] = true;
        return seen.keys();
    }

    /// How many meet a spent budget depends on how their bytes interleave.
    Statuses statusesBesides503()
    {
        Statuses seen = statuses();
        seen.removeOne(503);
        return seen;
    }

    std::unique_ptr<Scratch> m_scratch;
    std::unique_ptr<CliProcess> m_server;
    quint16 m_port = 0;
    std::deque<HttpClient> m_crowd;
    int m_events = 0;

private slots:
    void initTestCase()
    {
        m_scratch = std::make_unique<Scratch>(Scratch::Stock::Apps);
        m_server =
            std::make_unique<CliProcess>(m_scratch->workspace().folder(), QStringList{"serve", "--port", "0"},
                                         CliProcess::Variables{{"STRIPE_WEBHOOK_SECRET", testSecret}});
        m_port = m_server->waitForPort();
        QVERIFY2(m_port > 0, qPrintable(m_server->err()));
    }

    void cleanup()
    {
        checkGoodOneIsTaken();
        m_crowd.clear();
        static const QRegularExpression peak(R"(VmHWM:\s*(\d+) kB)");
        const QString status = contentOf(QString("/proc/%1/status").arg(m_server->processId()));
        const qint64 megabytes = peak.match(status).captured(1).toLongLong() * 1024 / 1'000'000;
        qInfo("The server's peak so far is %lld MB", megabytes);
        QVERIFY(megabytes > 0);
        // The address sanitizer holds on to freed memory, so there the figure is not the server's.
#ifndef __SANITIZE_ADDRESS__
        QVERIFY(megabytes < 200);
#endif
    }

    void cleanupTestCase()
    {
        m_server.reset();
    }

    void oversizedBodiesGet413()
    {
        flood(60, webhookRequest(QByteArray(8 << 20, 'x'), "t=1,v1=0"));
        QCOMPARE(statuses(), Statuses{413});
        EVENTUALLY(hasSentAll());
    }

    void unfinishedBodiesAreRefused_data()
    {
        QTest::addColumn<QByteArray>("request");
        const QByteArray body((4 << 20) - 1, 'x');
        QTest::newRow("with a length") << webhookRequest(body, "t=1,v1=0").chopped(1);
        QTest::newRow("in chunks")
            << "POST /stripe/webhook HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n400000\r\n" + body;
    }

    void unfinishedBodiesAreRefused()
    {
        QFETCH(QByteArray, request);
        flood(400, request);
        EVENTUALLY(hasSentAll());
        checkGoodOneIsTaken(2 << 20);
        QCOMPARE(statuses(), (Statuses{408, 503}));
    }

    void waitingConnectionsLockNobodyOut_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("silent") << QByteArray();
        QTest::newRow("headers without end")
            << "POST /stripe/webhook HTTP/1.1\r\nX: " + QByteArray(32'000, 'x');
        QTest::newRow("small bodies") << webhookRequest(QByteArray(64'000, 'x'), "t=1,v1=0").chopped(1);
        QTest::newRow("after a long path") << "GET /" + QByteArray(32'000, 'x') + " HTTP/1.1\r\n\r\n";
    }

    void waitingConnectionsLockNobodyOut()
    {
        QFETCH(QByteArray, bytes);
        flood(800, bytes);
        QVERIFY(m_crowd.front().waitUntilClosed());
    }

    void answeredBodiesAreNotKept()
    {
        const QByteArray request = webhookRequest(QByteArray(4 << 20, 'x'), {});
        for (int i = 0; i < 80; ++i)
            QCOMPARE(m_crowd.emplace_back(m_port).ask(request).status, 400);
    }

    void signedJsonThatWouldSwellIsRefused_data()
    {
        QTest::addColumn<QByteArray>("json");
        QTest::addColumn<QString>("reason");
        QTest::newRow("deep") << nested(2'000'000) << "nested more than 64 deep";
        QTest::newRow("wide") << listOf("0", 2'000'000) << "values";
        QTest::newRow("many objects") << listOf("{}", 1'300'000) << "lists and objects";
        QTest::newRow("deep and wide") << listOf(nested(50), 40'000) << "lists and objects";
        QTest::newRow("inside a string") << '"' + listOf(nested(50), 40'000) + '"' << "lists and objects";
    }

    void signedJsonThatWouldSwellIsRefused()
    {
        QFETCH(QByteArray, json);
        QFETCH(QString, reason);
        const QByteArray request = withSignature(eventWith("invoice.paid", json));
        VERIFY_CONTAINS(HttpClient(m_port).ask(request).body, reason);
        flood(30, request);
        QCOMPARE(statusesBesides503(), Statuses{400});
    }

    void signedJsonJustWithinTheLimitsIsTakenAFewAtATime_data()
    {
        QTest::addColumn<QString>("type");
        QTest::addColumn<QByteArray>("data");
        const QString features = "{\"a\":" + listOf(nested(50), 4) + '}';
        const QJsonObject price{{"id", "price_1"}, {"metadata", QJsonObject{{"features", features}}}};
        QTest::newRow("lists") << "customer.created" << listOf(nested(50), 1590);
        QTest::newRow("long invoices") << "invoice.paid" << listOf("{}", 79'000);
        QTest::newRow("shorter invoices") << "invoice.paid" << listOf("{}", 20'000);
        QTest::newRow("JSON in metadata")
            << "customer.subscription.created" << listOf(encoded({{"price", price}}), 385);
    }

    void signedJsonJustWithinTheLimitsIsTakenAFewAtATime()
    {
        QFETCH(QString, type);
        QFETCH(QByteArray, data);
        const qsizetype logged = m_server->err().size();
        // While the writer cannot commit, whatever is admitted piles up.
        m_scratch->db().write([&] {
            for (int i = 0; i < 40; ++i)
                m_crowd.emplace_back(m_port).send(withSignature(eventWith(type, data)));
            EVENTUALLY_CONTAINS(m_server->err().mid(logged), "too many large requests");
        });
        checkGoodOneIsTaken();
        QCOMPARE(statusesBesides503(), Statuses{200});
    }
};

const bool floodsAdded = addToSuite<FloodsTest>("floods");

} // namespace billhook::test

#include "floods_test.moc"
