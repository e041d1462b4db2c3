#include "tests/support/offline_stripe.h"
#include "tests/support/suite.h"
#include "tests/trust/load.h"

namespace billhook::test {

class FaultsTest : public QObject {
    Q_OBJECT

private slots:
    void whatGotA200OutlivesTwentyKills()
    {
        Scratch scratch(Scratch::Stock::Apps);
        // Or this connection would keep the log alive, and no start would have to recover it.
        scratch.disconnect();
        QStringList acknowledged;
        for (int kill = 0; kill < 20; ++kill) {
            Serving server(scratch.workspace().folder());
            Load load(server.port, QString::number(kill));
            load.waitForAnswers(20 + 13 * kill);
            server.kill();
            acknowledged << load.finish();
        }
        QVERIFY(acknowledged.size() >= 2870);
        QCOMPARE(scratch.db().integer(R"(
            SELECT COUNT(*) FROM journal JOIN objects ON journal_id = journal.id
            WHERE outcome = 'applied' AND objects.id {{in}})",
                                      {acknowledged}),
                 acknowledged.size());
        QCOMPARE(scratch.db().dialect().damage(), "");
        COMPARE_KEYS(scratch.show(acknowledged.last()), {{"name", "Sample Buyer"}});
    }

    void aLockedDatabaseIsA503UntilItIsFree()
    {
        Scratch scratch(Scratch::Stock::Apps);
        const Serving server(scratch.workspace().folder());
        Story story("locked");
        story.customer("notes");
        scratch.db().write([&] { QCOMPARE(server.post(story.events.first()), 503); });
        QCOMPARE(scratch.dump("SELECT id FROM journal", 1), {});
        QCOMPARE(server.post(story.events.first()), 200);
    }

    void textThatOneDatabaseCannotHoldIsStillTaken()
    {
        Scratch scratch(Scratch::Stock::Apps);
        const Serving server(scratch.workspace().folder());
        Story story("odd text");
        const QString odd = QString("it's \\ ? $1 %1 {{in}} ") + QChar(0) + "--";
        const QString customer = story.customer(
            "notes", {{"name", odd}, {"metadata", QJsonObject{{"app_id", "notes"}, {"user_id", odd}}}});
        QCOMPARE(server.post(story.events.first()), 200);
        COMPARE_KEYS(scratch.show(customer), {{"name", odd}});
    }
};

const bool faultsAdded = addToSuite<FaultsTest>("faults");

} // namespace billhook::test

#include "faults_test.moc"
