#include "tests/support/office.h"
#include "tests/support/proxy.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// Only Stripe's own answer counts, and only for what it shows.
class AnswersTest : public QObject {
    Q_OBJECT

    struct Case {
        Case() { office.variables = connectedTo(proxy.serverPort()); }

        /// `answer` takes the place of Stripe's, for each write to a path that has `part` in it.
        void answerWrites(const QString& part, const QByteArray& answer, bool reachesStripe)
        {
            proxy.meddle = [=](const http::Request& request, const auto& forward) {
                if (request.method == "GET" || !request.path.contains(part)
                    || request.path.endsWith("preview"))
                    return QByteArray(forward());
                return !reachesStripe || !forward().isEmpty() ? answer : QByteArray();
            };
        }

        QJsonValue resultOf(const QStringList& fix, int status) const
        {
            return office.run(QStringList{"fix"} + fix + QStringList{"--reason", "r", "--yes"},
                              status)["audit"]["result"];
        }

        Office office;
        QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        Proxy proxy{office.stripe.port()};
    };

    static void addForeignAnswers()
    {
        QTest::addColumn<QByteArray>("answer");
        QTest::newRow("an empty object") << httpAnswer(200, "{}");
        QTest::newRow("another object") << httpAnswer(200, R"({"object": "status", "ok": true})");
        QTest::newRow("a page") << httpAnswer(403, "<html>Blocked</html>");
        QTest::newRow("a gateway's error") << httpAnswer(400, R"({"error": {"message": "No."}})");
    }

private slots:
    void aForeignAnswerIsNeitherSuccessNorFailure_data() { addForeignAnswers(); }

    void aForeignAnswerIsNeitherSuccessNorFailure()
    {
        QFETCH(QByteArray, answer);
        Case c;
        c.answerWrites("subscriptions", answer, false);
        QCOMPARE(c.resultOf({"cancel", textAt(c.sub, "id")}, 1), "unknown");
        c.office.stripe.advance(1);
        c.office.run({"sync"});
        QCOMPARE(c.office.audit().first()["result"], "not_done");
    }

    void aStepThatStripeDidIsFoundAndTheFixGoesOn_data() { addForeignAnswers(); }

    void aStepThatStripeDidIsFoundAndTheFixGoesOn()
    {
        QFETCH(QByteArray, answer);
        Case c;
        c.answerWrites("refunds", answer, true);
        QCOMPARE(c.resultOf({"cancel", textAt(c.sub, "id"), "--now", "--refund"}, 0), "done");
        QCOMPARE(c.office.stripe.all("refunds").size(), 1);
        QCOMPARE(c.office.fresh(c.sub).value("status"), "canceled");
    }

    void aCancellationThatWasBlockedAfterItsRefundIsPartlyDone()
    {
        Case c;
        c.answerWrites("subscriptions", httpAnswer(403, "<html>Blocked</html>"), false);
        QCOMPARE(c.resultOf({"cancel", textAt(c.sub, "id"), "--now", "--refund"}, 1), "unknown");
        VERIFY_CONTAINS(c.office.audit().first()["message"].toString(), "first step was done");
        c.office.stripe.advance(1);
        c.office.run({"sync"});
        QCOMPARE(c.office.audit().first()["result"], "partial");
    }

    void aRefundThatFailedIsNotDone()
    {
        Case c;
        const QJsonObject refund{{"id", "re_1"},       {"object", "refund"},
                                 {"amount", 900},      {"currency", "usd"},
                                 {"status", "failed"}, {"failure_reason", "expired_or_canceled_card"}};
        c.answerWrites("refunds", httpAnswer(200, encoded(refund)), false);
        QCOMPARE(c.resultOf({"cancel", textAt(c.sub, "id"), "--now", "--refund"}, 1), "failed");
        VERIFY_CONTAINS(encoded(c.office.audit().first().toObject()), "expired_or_canceled_card");
        QCOMPARE(c.office.fresh(c.sub).value("status"), "active");
    }

    void aPaymentThatHasOnlyBegunIsNotDone()
    {
        Case c;
        const QJsonObject invoice = c.office.failRenewal(c.sub);
        c.answerWrites("/pay", httpAnswer(200, encoded(invoice)), false);
        QCOMPARE(c.resultOf({"retry-payment", textAt(invoice, "id")}, 1), "partial");
    }

    void aForeign404MakesNoSecondCustomer()
    {
        Case c;
        c.office.apply({"cancel", textAt(c.sub, "id"), "--now"});
        c.proxy.meddle = [&](const http::Request& request, const auto& forward) {
            return request.path.endsWith(textAt(c.sub, "customer"))
                       ? httpAnswer(404, "<html>Not found</html>")
                       : forward();
        };
        VERIFY_CONTAINS(c.office.refusal({"checkout-link", "u1", "--app", "metrics", "--plan", "pro"}),
                        "is not Stripe's API");
        QCOMPARE(c.office.stripe.all("customers").size(), 1);
    }
};

const bool answersAdded = addToSuite<AnswersTest>("answers");

} // namespace billhook::test

#include "answers_test.moc"
