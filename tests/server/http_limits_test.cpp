#include "http/server.h"
#include "tests/support/http_client.h"
#include "tests/support/suite.h"

#include <QTimer>

namespace billhook::test {

using namespace std::chrono_literals;

class HttpLimitsTest : public QObject {
    Q_OBJECT

    void serve(const http::Limits& limits = {})
    {
        m_server = std::make_unique<http::Server>(
            [](const http::Refusal& refusal) {
                return http::Response{refusal.status, refusal.reason.toUtf8()};
            },
            limits);
        m_server->handle([this](const http::Request& request, const http::Reply& reply) {
            if (request.path == u"/later")
                m_waiting << reply;
            else
                reply({request.method == "POST" ? 200 : 404, request.body});
        });
        m_port = m_server->listen(QHostAddress::LocalHost, 0);
    }

    static QByteArray post(const QByteArray& body, const QByteArray& path = "/echo")
    {
        return webhookRequest(body, {}, path);
    }
    static QByteArray head(const QByteArray& fields)
    {
        return "POST /echo HTTP/1.1\r\nHost: a\r\n" + fields + "\r\n\r\n";
    }

    std::unique_ptr<http::Server> m_server;
    quint16 m_port = 0;
    QList<http::Reply> m_waiting;

private slots:
    void init()
    {
        m_waiting.clear();
        serve();
    }

    void takesABodyOfExactlyTheLimit() const
    {
        const QByteArray body(4 << 20, 'x');
        QVERIFY(HttpClient(m_port).ask(post(body)).body == body);
    }

    void refusesBeforeTheBodyComes_data()
    {
        QTest::addColumn<QByteArray>("request");
        QTest::addColumn<int>("status");
        QTest::newRow("one byte too many") << head("Content-Length: 4194305") << 413;
        QTest::newRow("a length past 64 bits") << head("Content-Length: 99999999999999999999") << 413;
        QTest::newRow("a chunk too large") << head("Transfer-Encoding: chunked") + "400001\r\n" << 413;
        QTest::newRow("chunks that add up")
            << head("Transfer-Encoding: chunked") + "400000\r\n" + QByteArray(4 << 20, 'x') + "\r\n1\r\n"
            << 413;
        QTest::newRow("headers without end")
            << "POST /echo HTTP/1.1\r\nX: " + QByteArray(32 << 10, 'x') << 431;
        QTest::newRow("trailers too long")
            << head("Transfer-Encoding: chunked") + "0\r\nX: " + QByteArray(32 << 10, 'x') + "\r\n\r\n"
            << 400;
        QTest::newRow("a chunk's line too long")
            << head("Transfer-Encoding: chunked") + "0;" + QByteArray(1022, 'x') + "\r\n\r\n"
            << 400;
        QTest::newRow("a negative length") << head("Content-Length: -1") << 400;
        QTest::newRow("two lengths") << head("Content-Length: 1\r\nContent-Length: 2") << 400;
        QTest::newRow("a length and chunks")
            << head("Content-Length: 1\r\nTransfer-Encoding: chunked") << 400;
        QTest::newRow("TLS") << QByteArray("\x16\x03\x01") << 400;
        QTest::newRow("no route") << QByteArray("GET /echo HTTP/1.1\r\nHost: a\r\n\r\n") << 404;
    }

    void refusesBeforeTheBodyComes() const
    {
        QFETCH(QByteArray, request);
        QTEST(HttpClient(m_port).ask(request).status, "status");
        QCOMPARE(HttpClient(m_port).ask(post("still up")).body, "still up");
    }

    void aSenderStillSendingHearsWhy() const
    {
        QCOMPARE(HttpClient(m_port).ask(post(QByteArray(20 << 20, 'x'))).status, 413);
    }

    void joinsChunks() const
    {
        QCOMPARE(HttpClient(m_port)
                     .ask(head("Transfer-Encoding: chunked") + "2;x=y\r\nab\r\n1\r\nc\r\n0\r\nT: 1\r\n\r\n")
                     .body,
                 "abc");
    }

    void answersExpectAndObeysClose() const
    {
        HttpClient client(m_port);
        QCOMPARE(client.ask(head("Content-Length: 2\r\nExpect: 100-continue\r\nConnection: close")).status,
                 100);
        QCOMPARE(client.ask("hi").body, "hi");
        QVERIFY(client.waitUntilClosed());
    }

    void closesAfterALongHead() const
    {
        HttpClient client(m_port);
        VERIFY_CONTAINS(client.ask(post("", "/" + QByteArray(9000, 'x'))).head, "Connection: close");
        QVERIFY(client.waitUntilClosed());
    }

    void answersPipelinedRequestsInOrder()
    {
        HttpClient client(m_port);
        client.send(post("", "/later") + post("") + post("third"));
        QTRY_COMPARE(m_waiting.size(), 1);
        m_waiting.first()({200, "first"});
        QCOMPARE(client.answer().body, "first");
        QCOMPARE(client.answer().status, 200);
        QCOMPARE(client.answer().body, "third");
    }

    void survivesASenderThatHangsUp()
    {
        const QByteArray request = post("some body", "/later");
        for (qsizetype sent = 0; sent <= request.size(); ++sent)
            HttpClient(m_port).send(request.first(sent));
        QTRY_COMPARE(m_waiting.size(), 1);
        QCOMPARE(HttpClient(m_port).ask(post("before")).body, "before");
        m_waiting.first()({200, "to nobody"});
        QCOMPARE(HttpClient(m_port).ask(post("after")).body, "after");
    }

    void anUnfinishedRequestGets408HoweverItTrickles()
    {
        serve({.deadline = 300ms});
        HttpClient idle(m_port);
        HttpClient slow(m_port);
        slow.send(head("Content-Length: 1000000"));
        QTimer trickle;
        connect(&trickle, &QTimer::timeout, this, [&] { slow.send("x"); });
        trickle.start(20ms);
        QCOMPARE(slow.answer().status, 408);
        QCOMPARE(idle.ask(post("in time")).body, "in time");
    }

    void anIdleConnectionIsClosedWithoutAWord()
    {
        serve({.idleTimeout = 300ms});
        HttpClient idle(m_port);
        QVERIFY(idle.waitUntilClosed());
        QCOMPARE(idle.answer().status, 0);
    }

    void theLongestWaitingGivesItsPlaceToANewcomer()
    {
        serve({.deadline = 1h, .idleTimeout = 1h, .connections = 3, .grace = 50ms});
        HttpClient answered(m_port);
        answered.send(post("", "/later"));
        QTRY_COMPARE(m_waiting.size(), 1);
        HttpClient older(m_port);
        QCOMPARE(older.ask(head("Content-Length: 2\r\nExpect: 100-continue")).status, 100);
        HttpClient newer(m_port);
        QCOMPARE(newer.ask(head("Content-Length: 2\r\nExpect: 100-continue")).status, 100);

        QCOMPARE(HttpClient(m_port).ask(post("in")).body, "in");
        QCOMPARE(older.answer().status, 408);
        QCOMPARE(newer.ask("hi").body, "hi");
        m_waiting.first()({200, "at last"});
        QCOMPARE(answered.answer().body, "at last");
    }

    void aRequestKeepsItsPlaceUntilItIsAnsweredThoughItsSenderLeft()
    {
        serve({.idleTimeout = 1h, .connections = 1, .grace = 0ms});
        HttpClient(m_port).send(post("", "/later"));
        QTRY_COMPARE(m_waiting.size(), 1);
        HttpClient next(m_port);
        next.send(post("", "/later"));
        QTest::qWait(300);
        QCOMPARE(m_waiting.size(), 1);
        m_waiting.first()({200, "to nobody"});
        QTRY_COMPARE(m_waiting.size(), 2);
    }

    void theOldestLargeRequestGivesItsMemoryToANewOne()
    {
        serve({.smallBytes = 1000, .budgetBytes = 5000, .deadline = 1h});
        const QByteArray begun = head("Content-Length: 5000\r\nExpect: 100-continue") + QByteArray(4999, 'x');
        HttpClient small(m_port);
        QCOMPARE(small.ask(head("Content-Length: 2\r\nExpect: 100-continue")).status, 100);
        HttpClient older(m_port);
        QCOMPARE(older.ask(begun).status, 100);
        HttpClient newer(m_port);
        QCOMPARE(newer.ask(begun).status, 100);

        QCOMPARE(older.answer().status, 503);
        QCOMPARE(newer.ask("x").body.size(), 5000);
        QCOMPARE(small.ask("hi").body, "hi");
    }

    void onlySmallRequestsGetInWhileLargeOnesAreAnswered()
    {
        serve({.smallBytes = 1000, .budgetBytes = 5000});
        HttpClient first(m_port);
        first.send(post(QByteArray(7000, 'x'), "/later"));
        QTRY_COMPARE(m_waiting.size(), 1);
        QCOMPARE(HttpClient(m_port).ask(post(QByteArray(2000, 'x'))).status, 503);
        QCOMPARE(HttpClient(m_port).ask(post("[[],[],[],[]]")).status, 503);
        QCOMPARE(HttpClient(m_port).ask(post("small")).body, "small");
        m_waiting.first()({200});
        QCOMPARE(HttpClient(m_port).ask(post(QByteArray(2000, 'x'))).status, 200);
    }

    void saysWhenThePortIsTaken() const
    {
        http::Server second([](const http::Refusal&) { return http::Response(); });
        VERIFY_CONTAINS(errorOf([&] { second.listen(QHostAddress::LocalHost, m_port); }), "another program");
    }
};

const bool httpLimitsAdded = addToSuite<HttpLimitsTest>("http_limits");

} // namespace billhook::test

#include "http_limits_test.moc"
