#include "fixes/unknown_outcomes.h"
#include "store/audit.h"
#include "store/migrations.h"
#include "store/usage.h"
#include "tests/support/office.h"
#include "tests/support/proxy.h"
#include "tests/support/suite.h"
#include "tests/trust/load.h"
#include "workspace/lock.h"

#include <QSysInfo>

namespace billhook::test {

class StuckTest : public QObject {
    Q_OBJECT

    static void overwriteLockFiles(const QString& folder, const QByteArray& content)
    {
        for (const QFileInfo& lock : QDir(folder + "/locks").entryInfoList(QDir::Files)) {
            QFile file(lock.filePath());
            QVERIFY(file.open(QIODevice::WriteOnly));
            file.write(content);
        }
    }

private slots:
    void locksDieWithTheirProcess_data()
    {
        QTest::addColumn<QByteArray>("content");
        const QByteArray living = QByteArray::number(QCoreApplication::applicationPid()) + "\ntrust-tests\n";
        QTest::newRow("empty") << QByteArray();
        QTest::newRow("its id is in use again") << living + QSysInfo::machineHostName().toUtf8() + '\n';
        QTest::newRow("from another host") << living + "elsewhere\n";
    }

    void locksDieWithTheirProcess()
    {
        QFETCH(QByteArray, content);
        Office office;
        const QString customer = textAt(office.subscribe("saas1", "me", "price_s1_baby_month"), "customer");
        store::Database& db = office.scratch.db();
        db.write([&] {
            store::addUsage(db, {"usage_1", "saas1", "me", customer, "transcriptions", 1,
                                 fromUnix(QDateTime::currentSecsSinceEpoch())});
        });
        // Each is killed while it waits for Stripe, and so holds its lock.
        Proxy proxy(office.stripe.port());
        QStringList waiting;
        proxy.meddle = [&](const http::Request& request, const auto& forward) -> std::optional<QByteArray> {
            if (request.path.endsWith("/account"))
                return forward();
            waiting << request.path;
            return std::nullopt;
        };
        const auto killAt = [&](const QStringList& command, const QString& path) {
            CliProcess process(office.folder(), command, connectedTo(proxy.serverPort()));
            EVENTUALLY(waiting.contains(path));
            process.kill();
            process.waitForFinished();
            QVERIFY(db.isShared() || !QDir(office.folder() + "/locks").isEmpty());
            overwriteLockFiles(office.folder(), content);
        };
        killAt({"sync"}, "/v1/events");
        office.run({"sync"});
        killAt({"serve", "--port", "0"}, "/v1/billing/meter_events");
        const Serving server(office.folder(), office.variables);
        EVENTUALLY_EQUAL(store::findUsage(db, "usage_1").value().state, UsageState::Sent);
    }

    void aLockedDatabaseServesEntitlementsAndIsNotReady()
    {
        Scratch scratch;
        Story story("locked");
        story.customer("notes");
        story.subscribe(0, "price_notes_monthly");
        scratch.deliver(story.events);
        const Serving server(scratch.workspace().folder());
        const qint64 entries = store::lastSeq(scratch.db());
        QCOMPARE(server.get("/readyz").status, 200);
        scratch.db().write([&] {
            COMPARE_KEYS(server.entitlementsOf(story.user).json(), {{"tier", "pro"}});
            QCOMPARE(server.get("/readyz").status, 503);
            QCOMPARE(server.get("/healthz").status, 200);
        });
        QCOMPARE(server.get("/readyz").status, 200);
        QCOMPARE(store::lastSeq(scratch.db()), entries);
    }

    void anActionThatIsUnderWayIsLeftToItsOwnProgram()
    {
        Office office;
        store::Database& db = office.scratch.db();
        {
            // As a server has it while it writes to an app's table.
            WorkspaceLock lock(db, actionLockName("act_1"));
            QVERIFY(lock.tryFor({}));
            db.write([&] {
                store::addAuditEntry(db, {.id = "act_1",
                                          .operatorName = "Billhook",
                                          .request = FixRequest{"correct-row", "ann"},
                                          .reason = "kept current"});
            });
            office.run({"sync"});
            QCOMPARE(office.audit().first()["result"], "unknown");
        }
        office.run({"sync"});
        QCOMPARE(office.audit().first()["result"], "not_done");
    }

    void anOlderProgramStopsWritingAfterAnUpgrade()
    {
        Scratch scratch(Scratch::Stock::Apps);
        Serving server(scratch.workspace().folder());
        Story story("outdated");
        story.customer("notes");
        story.customer("notes");
        QCOMPARE(server.post(story.events[0]), 200);
        scratch.db().run("INSERT INTO migrations VALUES (?)", {store::newestSchema() + 1});
        QVERIFY(server.post(story.events[1]) != 200);
        QCOMPARE(server.exitStatus(), 1);
        VERIFY_CONTAINS(server.err(), "Upgrade Billhook");
        QCOMPARE(store::lastSeq(scratch.db()), 1);
    }
};

const bool stuckAdded = addToSuite<StuckTest>("stuck");

} // namespace billhook::test

#include "stuck_test.moc"
