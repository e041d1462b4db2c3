#include "http/server.h"
#include "tests/support/http_client.h"
#include "tests/support/suite.h"

namespace billhook::test {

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

    void dropsAnUnfinishedRequestAndLetsTheNextIn()
    {
        serve({.patience = std::chrono::milliseconds(300), .connections = 1});
        HttpClient slow(m_port);
        slow.send(head("Content-Length: 5") + "he");
        HttpClient next(m_port);
        QCOMPARE(next.ask(post("in")).body, "in");
        QVERIFY(slow.waitUntilClosed());
        QCOMPARE(slow.answer().status, 0);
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
