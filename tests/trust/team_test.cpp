#include "sync/engine.h"
#include "tests/support/crew.h"
#include "tests/support/search.h"
#include "tests/support/suite.h"
#include "tests/trust/load.h"
#include "tests/trust/marked.h"

#include <QSignalSpy>

namespace billhook::test {

class TeamTest : public QObject {
    Q_OBJECT

    Crew m_crew;

private slots:
    void aLostConnectionIsA503AndAReconnect()
    {
        Scratch scratch(Scratch::Stock::Apps, Mode::Test, m_crew.home());
        scratch.disconnect();
        Serving server(scratch.workspace().folder());
        Story story("outage");
        for (int i = 0; i < 3; ++i)
            story.customer("notes");
        const auto features = [&] {
            return HttpClient(server.port)
                .ask("GET /public/apps/notes/features HTTP/1.1\r\nHost: x\r\n\r\n")
                .status;
        };
        QCOMPARE(server.post(story.events[0]), 200);
        QCOMPARE(features(), 200);

        m_crew.postgres.stop();
        const std::pair whileDown(server.post(story.events[1]), features());
        const QString message = failureOf(scratch.workspace().folder(), {"list", "events"});
        m_crew.postgres.start();
        QCOMPARE(whileDown, std::pair(503, 503));
        VERIFY_CONTAINS(message, "Connection refused");
        QCOMPARE(server.post(story.events[1]), 200);
        QCOMPARE(features(), 200);

        // One that is lost while nothing happens costs no request.
        m_crew.postgres.run("SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE "
                            "application_name = 'billhook'");
        QCOMPARE(server.post(story.events[2]), 200);
        QCOMPARE(scratch.db().integer("SELECT COUNT(*) FROM journal"), 3);
        QVERIFY(!(server.err() + message).contains("NeverShown"));
    }

    void anEngineIsToldOfEachCommitAndAsksNothingInBetween()
    {
        Scratch scratch(Scratch::Stock::Empty, Mode::Test, m_crew.home());
        Engine engine(scratch.workspace(), nullptr, systemTime);
        QSignalSpy changes(&engine, &Engine::changed);
        EVENTUALLY_EQUAL(changes.size(), 1);
        const auto lastQuery = [this] {
            return m_crew.postgres.run(
                "SELECT MAX(query_start) FROM pg_stat_activity WHERE application_name = 'billhook'");
        };
        const QStringList before = lastQuery();
        QTest::qWait(1000);
        QCOMPARE(lastQuery(), before);
        QCOMPARE(changes.size(), 1);

        scratch.deliver(catalogEvents().first());
        EVENTUALLY_EQUAL(changes.size(), 2);
        scratch.disconnect();
        m_crew.postgres.stop();
        m_crew.postgres.start();
        EVENTUALLY(changes.size() > 2);
        QTest::qWait(1500);
        changes.clear();
        scratch.deliver(catalogEvents().last());
        EVENTUALLY(!changes.isEmpty());
    }

    void aWorkspaceMovesWhole()
    {
        qputenv("BILLHOOK_DATA_KEY", testDataKey);
        Office office({.isEncrypted = true});
        const Marked marked(office);
        const QStringList mirror = mirrorIn(office.folder());
        const QJsonArray audit = office.audit();
        const QJsonDocument shown = office.run({"show", marked.charge});
        const QString address = m_crew.home().server.toString();
        VERIFY_CONTAINS(failureOf(office.folder(), {"move", address}), "Another program");

        office.scratch.disconnect();
        QVERIFY(QFile::exists(office.run({"move", address})["kept"].toString()));
        QVERIFY(!QFile::exists(office.folder() + "/billhook.sqlite"));
        const QString teammate = m_crew.folderOf(m_crew.hire("support"));
        QCOMPARE(mirrorIn(teammate), mirror);
        QCOMPARE(outputOf(teammate, {"show", marked.charge}), shown);
        QJsonArray moved = office.audit();
        COMPARE_KEYS(moved.takeAt(0).toObject(), {{"action", "move"}});
        QCOMPARE(moved, audit);
        QCOMPARE(placesOf(Marked::details, Workspace::open(teammate)), {});

        office.subscribe("metrics", "after", "price_metrics_pro");
        COMPARE_KEYS(office.access("metrics", "after"), {{"tier", "pro"}});
        Scratch second;
        second.disconnect();
        VERIFY_CONTAINS(failureOf(second.workspace().folder(), {"move", address}), "already has a workspace");
        QVERIFY(!Workspace::open(second.workspace().folder()).isTeam());
        qunsetenv("BILLHOOK_DATA_KEY");
    }

    void thePasswordGoesToTheKeychainAndNowhereElse()
    {
        const QTemporaryDir home;
        const QString folder = home.filePath("team");
        const QString address = m_crew.home().server.toString();
        const CliProcess::Variables none{{"PGPASSWORD", ""}};
        const QString inAddress =
            failureOf(folder, {"init", "--database", QString(address).replace('@', ":hunter2@")});
        VERIFY_CONTAINS(inAddress, "Leave the password out");
        const QString wrong =
            failureOf(folder, {"init", "--database", address, "--password-stdin"}, none, "hunter2");
        VERIFY_CONTAINS(wrong, "password authentication failed");
        QVERIFY(!(inAddress + wrong).contains("hunter2"));
        VERIFY_CONTAINS(
            failureOf(folder, {"init", "--database", m_crew.postgres.address() + "?schema=public"}),
            "Billhook's alone");
        QVERIFY(!Workspace::existsIn(folder));

        QCOMPARE(CliProcess(folder, {"init", "--database", address, "--password-stdin"}, none)
                     .exitStatus(postgresPassword),
                 0);
        VERIFY_CONTAINS(failureOf(folder, {"password"}, none, "hunter2"), "password authentication failed");
        // A teammate who joins from the same login has a password of their own.
        const QString teammate = m_crew.hire("support");
        m_crew.postgres.run("ALTER ROLE " + teammate + " PASSWORD 'theirs'");
        const QStringList join{"init", "--database", QString(address).replace("founder", teammate),
                               "--password-stdin"};
        VERIFY_CONTAINS(failureOf(home.filePath("second"), join.first(3), none), "PGPASSWORD");
        QCOMPARE(CliProcess(home.filePath("second"), join, none).exitStatus("theirs"), 0);
        QCOMPARE(outputOf(folder, {"list", "events"}, none).array(), QJsonArray());
        QCOMPARE(CliProcess(folder, {"password"}, none).exitStatus(postgresPassword), 0);
        QCOMPARE(filesWith({"NeverShown"}, folder), {});
        VERIFY_CONTAINS(failureOf(home.filePath("live"), {"init", "--live", "--database", address}),
                        "test mode");
    }

    void valuesTravelApartFromTheSql()
    {
        Scratch scratch(Scratch::Stock::Empty, Mode::Test, m_crew.home());
        const QString sly = R"(O'Neil\'; -- "$1" ? {{in}}, {NULL} ß)";
        const QStringList seen =
            scratch.db()
                .first("SELECT current_query(), CAST(? AS TEXT) WHERE CAST(? AS TEXT) {{in}}",
                       {sly, sly, QStringList{"other", sly}},
                       [](store::Row& row) {
                           return QStringList{row.text(), row.text()};
                       })
                .value_or(QStringList());
        QCOMPARE(seen.value(1), sly);
        QVERIFY2(!seen.first().contains(u"Neil"), qPrintable(seen.first()));
    }
};

const bool teamAdded = addToSuite<TeamTest>("team");

} // namespace billhook::test

#include "team_test.moc"
