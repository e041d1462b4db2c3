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

    void aFixThatWasUndoneCanBeDoneAgain_data()
    {
        QTest::addColumn<QString>("fix");
        QTest::addColumn<QString>("undoing");
        QTest::newRow("cancel") << "cancel SUB"
                                << "undo-cancel CUS";
        QTest::newRow("pause") << "pause CUS"
                               << "resume SUB";
        QTest::newRow("pause payments") << "pause SUB --keep-access"
                                        << "resume SUB";
        QTest::newRow("plan") << "change-plan SUB --plan team"
                              << "change-plan CUS --plan pro";
        QTest::newRow("schedule") << "change-plan SUB --plan team --at-period-end"
                                  << "drop-scheduled SUB";
        QTest::newRow("quantity") << "change-quantity SUB --quantity 2"
                                  << "change-quantity SUB --quantity 1";
        QTest::newRow("link") << "link CUS --user u2"
                              << "unlink SUB";
        QTest::newRow("grant") << "grant CUS --tier team --until 2099-01-01"
                               << "end-grant u1 --app metrics";
    }

    /// With the same reason, within seconds, and whichever id names the subject.
    void aFixThatWasUndoneCanBeDoneAgain()
    {
        QFETCH(QString, fix);
        QFETCH(QString, undoing);
        Case c;
        const auto state = [&] {
            const QJsonObject sub = c.office.fresh(c.sub);
            const QJsonValue item = sub["items"]["data"][0];
            return QJsonArray{sub["status"],
                              sub["cancel_at_period_end"],
                              sub["pause_collection"],
                              sub["schedule"].isString(),
                              item["price"]["id"],
                              item["quantity"],
                              c.office.access("metrics", "u1").value("tier")};
        };
        const auto apply = [&](QString words) {
            words.replace("SUB", textAt(c.sub, "id")).replace("CUS", textAt(c.sub, "customer"));
            return c.office
                .run(QStringList{"fix"} + words.split(' ') + QStringList{"--reason", "Ticket 12", "--yes"})
                .object();
        };
        const QJsonArray atFirst = state();
        for (int round = 0; round < 2; ++round) {
            COMPARE_KEYS(apply(fix), {{"done", true}, {"repeat", false}});
            QVERIFY(state() != atFirst);
            COMPARE_KEYS(apply(undoing), {{"done", true}, {"repeat", false}});
            QCOMPARE(state(), atFirst);
        }
    }

    void aCreditThatWasTakenBackCanBeGivenAgain()
    {
        Case c;
        const QString customer = "customers/" + textAt(c.sub, "customer");
        const QStringList credit{"credit-balance", textAt(c.sub, "customer"), "--amount", "300"};
        c.office.apply(credit);
        c.office.stripe.post(customer + "/balance_transactions", {{"amount", 300}, {"currency", "usd"}});
        COMPARE_KEYS(c.office.apply(credit), {{"repeat", false}, {"second_equal", false}});
        // The debit undid only the credit before it.
        QCOMPARE(c.office.apply(credit).value("repeat"), true);
        QCOMPARE(c.office.stripe.get(customer).value("balance"), -300);

        const QJsonObject open = c.office.failRenewal(c.sub);
        const QStringList note{"credit-note", textAt(open, "id"), "--amount", "200"};
        c.office.apply(note);
        c.office.stripe.post("credit_notes/" + textAt(c.office.stripe.all("credit_notes").first(), "id")
                             + "/void");
        QCOMPARE(c.office.apply(note).value("repeat"), false);
        QCOMPARE(c.office.fresh(open).value("amount_remaining"), 900 - 300 - 200);
    }
};

const bool repeatsAdded = addToSuite<RepeatsTest>("repeats");

} // namespace billhook::test

#include "repeats_test.moc"
