#include "runtime/threads/when_done.h"
#include "stripe/remote_clock.h"
#include "sync/engine.h"
#include "tests/support/offline_stripe.h"
#include "tests/support/proxy.h"
#include "tests/support/suite.h"

#include <QElapsedTimer>

namespace billhook::test {

using namespace std::chrono_literals;

class ClientTest : public QObject {
    Q_OBJECT

    static constexpr stripe::RetryPolicy brisk{.tries = 3, .firstDelay = 1ms, .spacing = 0ms};

    stripe::Reply ask(const stripe::Request& request, const stripe::RetryPolicy& retryPolicy = brisk)
    {
        stripe::Client client({loopback(m_proxy.serverPort()), testKey}, systemTime, retryPolicy);
        return awaited(client.send(request));
    }

    OfflineStripe m_stripe;
    Proxy m_proxy{m_stripe.port()};

private slots:
    void init()
    {
        m_proxy.meddle = {};
        m_proxy.requests.clear();
    }

    void formsAreEncodedAsStripeReadsThem()
    {
        const QByteArray form = stripe::formEncoded(
            {{"cancel_at", QJsonValue()},
             {"created", QJsonObject{{"gte", 9'007'199'254'740'993LL}}},
             {"discounts", QJsonArray()},
             {"email", "a+b c@x.io"},
             {"flag", false},
             {"items", QJsonArray{QJsonObject{{"id", "si_1"}}, QJsonObject{{"price", "a&b=é"}}}}});
        QCOMPARE(form, "cancel_at=&created%5Bgte%5D=9007199254740993&email=a%2Bb%20c%40x.io&flag=false"
                       "&items%5B0%5D%5Bid%5D=si_1&items%5B1%5D%5Bprice%5D=a%26b%3D%C3%A9");
    }

    void awkwardTextSurvivesBodyQueryAndPath()
    {
        const QString email = "a+b&c=d%20#@example.com";
        const QJsonValue id = ask({"customers", {{"email", email}}, "POST"}).json.value("id");
        QCOMPARE(ask({"customers", {{"email", email}}}).json.value("data")[0]["id"], id);
        errorOf([this] { ask({"coupons/" + stripe::segment("50% off/../?x")}); });
        QCOMPARE(m_proxy.requests.last().path, "/v1/coupons/50%25%20off%2F..%2F%3Fx");
        QCOMPARE(m_proxy.requests.last().headers.value("stripe-version"), "2026-12-16.endive");
    }

    void onlyWhatMaySucceedIsRetried_data()
    {
        QTest::addColumn<QByteArray>("answer");
        QTest::addColumn<int>("tries");
        QTest::addColumn<QString>("advice");
        const QString quoted = QString("Invalid key %1, or sk_test_****here").arg(testKey);
        QTest::newRow("conflict") << stripeError(409) << 3 << "Trouble.";
        QTest::newRow("rate limit") << stripeError(429) << 3 << "limiting";
        QTest::newRow("rate limit as 400") << stripeError(400, {{"code", "rate_limit"}}) << 3 << "limiting";
        QTest::newRow("failure") << stripeError(500, {}, "Request-Id: req_7\r\n") << 3 << "req_7";
        QTest::newRow("gateway") << httpAnswer(502, "<html>") << 3 << "Try again later";
        QTest::newRow("told not to") << stripeError(500, {}, "Stripe-Should-Retry: false\r\n") << 1 << "500";
        QTest::newRow("told to") << stripeError(400, {{"message", "Busy."}}, "Stripe-Should-Retry: true\r\n")
                                 << 3 << "Busy.";
        QTest::newRow("cut short") << httpAnswer(200, "{}    ").chopped(2) << 3 << "cannot be reached";
        QTest::newRow("captive portal") << httpAnswer(200, "<html>") << 3 << "not Stripe's API";
        QTest::newRow("redirect") << httpAnswer(302, {}, "Location: /v1/elsewhere\r\n") << 1
                                  << "not Stripe's API";
        QTest::newRow("bad request") << stripeError(400, {{"message", quoted}}) << 1
                                     << "Invalid key [key], or [key]";
        QTest::newRow("wrong key") << stripeError(401, {{"message", quoted}},
                                                  "WWW-Authenticate: Bearer realm=\"Stripe\"\r\n")
                                   << 1 << "wrong, expired or revoked";
        QTest::newRow("no permission")
            << stripeError(403, {{"message", quoted}}) << 1 << "no permission for GET /v1/invoices";
    }

    void onlyWhatMaySucceedIsRetried()
    {
        QFETCH(QByteArray, answer);
        m_proxy.meddle = [&](const auto&, const auto&) { return answer; };
        const QString error = errorOf([this] { ask({"invoices"}); });
        QFETCH(QString, advice);
        VERIFY_CONTAINS(error, advice);
        QVERIFY2(!error.contains("sk_test"), qPrintable(error));
        QTEST(int(m_proxy.requests.size()), "tries");
    }

    void aWriteWhoseAnswersAreLostActsOnce()
    {
        const stripe::Request create{"customers", {{"email", "lost@example.com"}}, "POST"};
        m_proxy.meddle = [this](const auto&, const auto& forward) {
            const QByteArray answer = forward();
            return m_proxy.requests.size() < 3 ? answer.chopped(10) : answer;
        };
        QVERIFY(ask(create).isReplay);
        QCOMPARE(m_proxy.requests.size(), 3);
        QCOMPARE(m_stripe.all("customers", create.params).size(), 1);

        QVERIFY(!ask(create).isReplay);
        QCOMPARE(m_stripe.all("customers", create.params).size(), 2);
    }

    void silenceEndsATry()
    {
        m_proxy.meddle = [](const auto&, const auto&) { return std::nullopt; };
        VERIFY_CONTAINS(
            errorOf([this] { ask({"account"}, {.timeout = 300ms, .tries = 2, .firstDelay = 1ms}); }),
            "in time");
        EVENTUALLY_EQUAL(m_proxy.requests.size(), 2);
    }

    // Both bounds are from below, so a slow machine cannot fail them.
    void requestsAreSpacedAndRetriesBackOff()
    {
        stripe::Client client({loopback(m_proxy.serverPort()), testKey}, systemTime);
        QElapsedTimer stopwatch;
        stopwatch.start();
        QFuture<stripe::Reply> last;
        for (int i = 0; i <= 25; ++i)
            last = client.send({"account"});
        awaited(last);
        QVERIFY2(stopwatch.restart() > 1000, "Stripe allows 25 requests a second");

        m_proxy.meddle = [](const auto&, const auto&) { return stripeError(500); };
        errorOf([this] { ask({"account"}, {.tries = 4, .firstDelay = 100ms, .spacing = 0ms}); });
        QVERIFY(stopwatch.elapsed() >= (100 + 200 + 400) / 2 - 20);
    }

    void aReadIsNeverDatedLaterThanItWasSent()
    {
        const stripe::RemoteClock::Moment zero;
        stripe::RemoteClock clock;
        // Stripe's clock is 1000.6 s ahead of the stopwatch.
        QCOMPARE(clock.learn(zero, zero + 700ms, fromUnix(1001)), fromUnix(1000));
        QCOMPARE(clock.learn(zero + 5000ms, zero + 9000ms, fromUnix(1005)), fromUnix(1005));
        // It is then set back, and forward.
        QCOMPARE(clock.learn(zero + 10s, zero + 10s, fromUnix(500)), fromUnix(500));
        QCOMPARE(clock.learn(zero + 11s, zero + 11s, fromUnix(9000)), fromUnix(9000));

        const Instant before = systemTime();
        m_stripe.advance(10);
        const Instant sentAt = ask({"account"}).sentAt - std::chrono::days(10);
        QVERIFY(sentAt >= before - 30s && sentAt <= systemTime());
    }

    void aKeyGoesOnlyWhereItIsSafe()
    {
        const QByteArray own = qgetenv("STRIPE_API_BASE");
        const auto verdictOn = [&](const char* base) {
            qputenv("STRIPE_API_BASE", base);
            QString error = errorOf(stripe::apiBase);
            qputenv("STRIPE_API_BASE", own);
            return error;
        };
        for (const char* base :
             {"http://localhost:1", "http://127.0.0.2", "http://[::1]:1/", "https://proxy.example"})
            QCOMPARE(verdictOn(base), "no error");
        for (const char* base : {"http://proxy.example", "http://127.0.0.1.example", "http://192.0.2.1"})
            VERIFY_CONTAINS(verdictOn(base), "loopback");
        for (const char* base : {"127.0.0.1:1", "ftp://localhost", "http://127.0.0.1@proxy.example"})
            VERIFY_CONTAINS(verdictOn(base), "must be an address");

        VERIFY_CONTAINS(errorOf([] { stripe::requireKeyFor(Mode::Test, "rk_live_1"); }), "live mode key");
        VERIFY_CONTAINS(errorOf([] { stripe::requireKeyFor(Mode::Live, "sk_test_1"); }), "test mode key");
        VERIFY_CONTAINS(errorOf([] { stripe::modeOfKey("pk_test_1"); }), "publishable");
        VERIFY_CONTAINS(errorOf([] { stripe::modeOfKey("sk_test_1\r\nHost: x"); }), "not a Stripe key");
    }
};

const bool clientAdded = addToSuite<ClientTest>("client");

} // namespace billhook::test

#include "client_test.moc"
