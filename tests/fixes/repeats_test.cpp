#include "billing/repeats.h"
#include "tests/support/office.h"
#include "tests/support/proxy.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// Money goes back once, however a fix is run again.
class RepeatsTest : public QObject {
    Q_OBJECT

    /// A paid invoice of $9.00, and a proxy before Stripe.
    struct Case {
        Case() { office.variables = connectedTo(proxy.serverPort()); }

        QStringList give(const QString& action, const QString& reason) const
        {
            const QString id = textAt(sub, action == u"credit-balance" ? "customer" : "latest_invoice");
            return {"fix", action, id, "--amount", "100", "--reason", reason, "--yes"};
        }

        /// Stripe gets the write, and from then on nothing is answered.
        void loseTheAnswerTo(const QStringList& command)
        {
            bool isCutOff = false;
            proxy.meddle = [&](const http::Request& request, const auto& forward) {
                const QByteArray answer = isCutOff ? QByteArray() : forward();
                isCutOff |= request.method == "POST";
                return isCutOff ? QByteArray() : answer;
            };
            const QJsonDocument outcome = office.run(command, 1);
            proxy.meddle = {};
            QCOMPARE(outcome["audit"]["result"], "unknown");
        }

        /// To the card and to the balance together.
        qint64 givenBack()
        {
            return office.stripe.get("charges/" + charge).value("amount_refunded").toInteger()
                   - office.stripe.get("customers/" + textAt(sub, "customer")).value("balance").toInteger();
        }

        Office office;
        QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        QString charge = textAt(office.stripe.all("charges").first(), "id");
        Proxy proxy{office.stripe.port()};
    };

    static void addActions()
    {
        QTest::addColumn<QString>("action");
        for (const char* action : {"refund", "credit-note", "credit-balance"})
            QTest::newRow(action) << action;
    }

private slots:
    void anUnknownOneIsARepeatUntilTheOperatorIsTold_data() { addActions(); }

    void anUnknownOneIsARepeatUntilTheOperatorIsTold()
    {
        QFETCH(QString, action);
        Case c;
        c.loseTheAnswerTo(c.give(action, "ticket 1"));
        c.office.stripe.advance(2);
        // Neither settling it in the background nor a preview tells anyone.
        c.office.run({"sync"});
        QCOMPARE(c.office.audit().first()["result"], "done");
        VERIFY_CONTAINS(c.office.run(c.give(action, "again").mid(0, 7)).toJson(), "Nothing is sent");

        COMPARE_KEYS(c.office.run(c.give(action, "the first try failed")).object(),
                     {{"repeat", true}, {"done", true}});
        for (const char* reason : {"ticket 1", "the first try failed"})
            QCOMPARE(c.office.run(c.give(action, reason))["repeat"], true);
        QCOMPARE(c.givenBack(), 100);

        COMPARE_KEYS(c.office.run(c.give(action, "ticket 2")).object(),
                     {{"repeat", false}, {"second_equal", true}});
        QCOMPARE(c.givenBack(), 200);
    }

    void aLostRefundOfEverythingIsReportedAsDone()
    {
        Case c;
        const QStringList all{"fix", "refund", c.charge, "--yes", "--reason"};
        c.loseTheAnswerTo(all + QStringList{"one"});
        COMPARE_KEYS(c.office.run(all + QStringList{"two"}).object(), {{"repeat", true}, {"done", true}});
        VERIFY_CONTAINS(c.office.refusal({"refund", c.charge}), "Nothing is left");
        QCOMPARE(c.givenBack(), 900);
    }

    void anotherSpellingOrIdIsTheSameRefund()
    {
        Case c;
        c.office.run(c.give("refund", "Ticket #4711: goodwill"));
        QStringList byCharge = c.give("refund", "ticket 4711  GOODWILL.");
        byCharge[2] = c.charge;
        QCOMPARE(c.office.run(byCharge)["repeat"], true);
        QCOMPARE(c.givenBack(), 100);

        // A day on, the same words can mean a new occasion.
        c.office.stripe.advance(2);
        QCOMPARE(c.office.run(byCharge)["repeat"], false);
        QCOMPARE(c.givenBack(), 200);
    }

    void aReasonIsItsLettersAndDigits()
    {
        const auto isSame = [](const QString& a, const QString& b) {
            return digestOfReason(a, "act_1") == digestOfReason(b, "act_1");
        };
        QVERIFY(isSame("Zoë’s  ticket—１２", "zoe\u0308's ticket 12!"));
        QVERIFY(!isSame("ticket 12", "ticket 13"));
        QVERIFY(!isSame("返金 一", "返金 二"));
        QVERIFY(!isSame("má", "mà"));
    }

    void whatARestoreForgotIsStillARepeat_data() { addActions(); }

    void whatARestoreForgotIsStillARepeat()
    {
        QFETCH(QString, action);
        Case c;
        c.office.run({"backup", c.office.scratch.path("before.sqlite")});
        c.office.run(c.give(action, "ticket 1"));
        c.office.stripe.advance(2);
        c.office.scratch.disconnect();
        c.office.run({"restore", c.office.scratch.path("before.sqlite")});
        for (int run = 0; run < 2; ++run)
            COMPARE_KEYS(c.office.run(c.give(action, "ticket 1")).object(),
                         {{"repeat", true}, {"done", true}, {"audit", QJsonValue()}});
        QCOMPARE(c.givenBack(), 100);
        c.office.run(c.give(action, "ticket 2"));
        QCOMPARE(c.givenBack(), 200);
    }

    void everyPreviewListsWhatWasGivenBefore()
    {
        Case c;
        const QString invoice = textAt(c.sub, "latest_invoice");
        const QString customer = textAt(c.sub, "customer");
        c.office.stripe.post("refunds", {{"charge", c.charge}, {"amount", 110}});
        c.office.apply({"credit-note", invoice, "--amount", "120", "--refund"});
        c.office.apply({"credit-note", invoice, "--amount", "130"});
        c.office.apply({"credit-balance", customer, "--amount", "140"});

        for (const QStringList& fix : {QStringList{"refund", invoice, "--amount", "1"},
                                       {"credit-note", invoice, "--amount", "1"},
                                       {"credit-balance", customer, "--amount", "1"},
                                       {"cancel", customer, "--now", "--refund"}}) {
            const QJsonObject preview = c.office.preview(fix);
            QStringList earlier;
            for (const QJsonValue one : preview["earlier"].toArray())
                earlier << QString("%1 %2").arg(one["amount"].toInt()).arg(one["kind"].toString());
            earlier.sort();
            QCOMPARE(earlier,
                     QStringList({"110 refund", "120 credit_note", "130 credit_note", "140 balance_credit"}));
            VERIFY_CONTAINS(encoded(preview), "a refund of $1.10");
            QCOMPARE(preview["second_equal"], false);
        }
        // One from the Dashboard has no reason to repeat, and only warns.
        COMPARE_KEYS(c.office.apply({"refund", invoice, "--amount", "110"}),
                     {{"second_equal", true}, {"repeat", false}});
    }

    void aGrantThatWasEndedCanBeGivenAgain()
    {
        const Case c;
        const QStringList grant{"grant", "u1", "--app", "metrics", "--tier", "team", "--until", "2099-01-01"};
        for (int round = 0; round < 3; ++round) {
            QCOMPARE(c.office.apply(grant).value("repeat"), false);
            QCOMPARE(c.office.apply(grant, "Ticket.").value("repeat"), true);
            QCOMPARE(c.office.access("metrics", "u1").value("tier"), "team");
            c.office.apply({"end-grant", textAt(c.sub, "customer")});
            QCOMPARE(c.office.access("metrics", "u1").value("tier"), "pro");
        }
    }
};

const bool repeatsAdded = addToSuite<RepeatsTest>("repeats");

} // namespace billhook::test

#include "repeats_test.moc"
