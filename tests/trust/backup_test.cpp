#include "store/sync_state.h"
#include "tests/support/office.h"
#include "tests/support/suite.h"
#include "tests/trust/load.h"

#include <QDirIterator>

namespace billhook::test {

class BackupTest : public QObject {
    Q_OBJECT

private slots:
    void aBackupUnderLoadHoldsAllThatWasAcknowledgedBefore()
    {
        Scratch scratch(Scratch::Stock::Apps);
        const QString folder = scratch.workspace().folder();
        const Serving server(folder);
        Load earlier(server.port, "earlier");
        earlier.waitForAnswers(200);
        const QStringList acknowledged = earlier.finish();
        Load during(server.port, "during");
        outputOf(folder, {"backup", scratch.path("backup.sqlite")});
        during.waitForAnswers(20);
        during.finish();

        outputOf(scratch.path("new/computer"), {"restore", scratch.path("backup.sqlite")});
        const auto restored = Workspace::open(scratch.path("new/computer")).connect();
        QCOMPARE(restored->integer("SELECT COUNT(*) FROM customers WHERE id {{in}}", {acknowledged}),
                 acknowledged.size());
        // One moment: no event without its customer, and none the other way round.
        QCOMPARE(restored->integer("SELECT COUNT(*) FROM customers"),
                 restored->integer("SELECT COUNT(*) FROM journal"));
        QCOMPARE(QDir(scratch.path("")).entryList(QDir::Files), {"backup.sqlite"});
    }

    void aRestoreGoesBackAndKeepsWhatItReplaces()
    {
        Office office;
        const QString customer =
            textAt(office.subscribe("metrics", "early", "price_metrics_pro"), "customer");
        office.apply({"note", customer}, "Before the backup");
        const QStringList then = mirrorIn(office.folder());
        const QString backup = office.scratch.path("backup.sqlite");
        office.run({"backup", backup});
        const QByteArray bytes = contentOf(backup);
        office.subscribe("metrics", "late", "price_metrics_pro");
        const QStringList now = mirrorIn(office.folder());

        office.scratch.db();
        VERIFY_CONTAINS(failureOf(office.folder(), {"restore", backup}), "Another program");
        QCOMPARE(mirrorIn(office.folder()), now);
        office.scratch.disconnect();
        const QString replaced = office.run({"restore", backup})["replaced"].toString();
        QCOMPARE(mirrorIn(office.folder()), then);
        QVERIFY(contentOf(backup) == bytes);
        COMPARE_KEYS(office.audit()[0].toObject(), {{"action", "restore"}});
        COMPARE_KEYS(office.audit()[1].toObject(), {{"reason", "Before the backup"}});

        office.run({"sync"});
        QCOMPARE(mirrorIn(office.folder()), now);
        outputOf(office.scratch.path("undone"), {"restore", replaced});
        QCOMPARE(mirrorIn(office.scratch.path("undone")), now);
    }

    void anotherWorkspacesBackupIsTakenOnlyIfThatIsMeant()
    {
        Scratch mine(Scratch::Stock::Apps);
        const Scratch other;
        const QString backup = other.path("other.sqlite");
        outputOf(other.workspace().folder(), {"backup", backup});
        mine.disconnect();
        const QString folder = mine.workspace().folder();
        VERIFY_CONTAINS(failureOf(folder, {"restore", backup}), "backup of another workspace");
        QCOMPARE(outputOf(folder, {"list", "events"}).array().size(), 0);
        outputOf(folder, {"restore", backup, "--from-other-workspace"});
        QCOMPARE(outputOf(folder, {"list", "events"}),
                 outputOf(other.workspace().folder(), {"list", "events"}));
    }

    void aKilledRestoreLeavesNoCopyBehind()
    {
        qputenv("BILLHOOK_DATA_KEY", testDataKey);
        Scratch scratch(Scratch::Stock::Apps, Mode::Test, {.isEncrypted = true});
        const QString folder = scratch.workspace().folder();
        outputOf(folder, {"backup", scratch.path("backup.sqlite")});
        scratch.disconnect();
        const auto copies = [&] {
            QStringList found;
            for (QDirIterator files(folder, {"restoring*"}, QDir::Files, QDirIterator::Subdirectories);
                 files.hasNext();)
                found << files.next();
            return found;
        };
        // It has made its copy by the time that it waits for the key.
        CliProcess restore(folder, {"restore", scratch.path("backup.sqlite"), "--key-stdin"});
        EVENTUALLY(!copies().isEmpty());
        restore.kill();
        restore.waitForFinished();
        outputOf(folder, {"list", "customers"});
        QCOMPARE(copies(), {});
    }

    void whatIsNoBackupOfThisWorkspaceChangesNothing()
    {
        Office office;
        office.subscribe("metrics", "me", "price_metrics_pro");
        const QStringList before = mirrorIn(office.folder());
        office.run({"backup", office.scratch.path("good.sqlite")});
        VERIFY_CONTAINS(failureOf(office.folder(), {"backup", office.scratch.path("good.sqlite")}),
                        "already exists");
        VERIFY_CONTAINS(failureOf(office.folder(), {"backup", office.scratch.path("no/such/folder")}),
                        "Cannot create");
        office.scratch.disconnect();
        const auto failure = [&](const QString& path) {
            return failureOf(office.folder(), {"restore", path});
        };
        const auto backupOf = [](Scratch& other) {
            outputOf(other.workspace().folder(), {"backup", other.path("other.sqlite")});
            return other.path("other.sqlite");
        };

        const QByteArray good = contentOf(office.scratch.path("good.sqlite"));
        for (const QByteArray& bytes : {QByteArray(), QByteArray("id,tier\n"), good.first(good.size() / 2)})
            VERIFY_CONTAINS(failure(office.scratch.writeFile("bad", bytes)),
                            "not a Billhook backup, or it is damaged");
        VERIFY_CONTAINS(failure(office.scratch.path("absent")), "There is no file");
        Scratch live(Scratch::Stock::Empty, Mode::Live);
        VERIFY_CONTAINS(failure(backupOf(live)), "live mode data");
        Scratch foreign;
        store::pinAccount(foreign.db(), {"acct_foreign"});
        const QString foreignBackup = backupOf(foreign);
        VERIFY_CONTAINS(failure(foreignBackup), "--from-other-workspace");
        VERIFY_CONTAINS(failureOf(office.folder(), {"restore", foreignBackup, "--from-other-workspace"}),
                        "acct_foreign");
        store::Database({office.scratch.writeFile("newer", good)}, Mode::Test, crypto::plainSealer())
            .run("INSERT INTO migrations VALUES (999)");
        VERIFY_CONTAINS(failure(office.scratch.path("newer")), "newer Billhook");
        QCOMPARE(mirrorIn(office.folder()), before);
    }
};

const bool backupAdded = addToSuite<BackupTest>("backup");

} // namespace billhook::test

#include "backup_test.moc"
