#include "mirror/apps/apps.h"
#include "tests/support/paths.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace billhook::test {

class WorkspaceTest : public QObject {
    Q_OBJECT

    static void editSettings(const Scratch& scratch, const QJsonObject& fields)
    {
        const QJsonObject settings =
            QJsonDocument::fromJson(contentOf(scratch.path("workspace/workspace.json"))).object();
        scratch.writeFile("workspace/workspace.json", encoded(merged(settings, fields)));
    }

    static QString errorOfOpening(const Scratch& scratch)
    {
        return errorOf([&] { Workspace::open(scratch.path("workspace")).connect(); });
    }

private slots:
    void commitsReachTheDiskAndOnlyTheOwnerReadsIt()
    {
        Scratch scratch;
        QCOMPARE(scratch.dump("PRAGMA journal_mode", 1), {"wal"});
        QCOMPARE(scratch.db().integer("PRAGMA synchronous"), 2);
        for (const char* file : {"workspace/billhook.sqlite", "workspace/billhook.sqlite-wal"})
            QCOMPARE(QFile::permissions(scratch.path(file)) & (QFile::ReadGroup | QFile::ReadOther),
                     QFile::Permissions());
    }

    void isNeverMadeTwice()
    {
        Scratch scratch;
        VERIFY_CONTAINS(errorOf([&] { Workspace::create(scratch.path("workspace"), Mode::Live); }),
                        "already a workspace");
        QCOMPARE(Workspace::open(scratch.path("workspace")).mode(), Mode::Test);
    }

    void aNewerSchemaIsRefusedUntouched()
    {
        Scratch scratch;
        scratch.db().run("INSERT INTO migrations VALUES (999)");
        scratch.db().run("PRAGMA wal_checkpoint(TRUNCATE)");
        const QByteArray before = contentOf(scratch.path("workspace/billhook.sqlite"));
        VERIFY_CONTAINS(errorOfOpening(scratch), "newer Billhook");
        QVERIFY(contentOf(scratch.path("workspace/billhook.sqlite")) == before);
        QCOMPARE(contentOf(scratch.path("workspace/billhook.sqlite-wal")).size(), 0);
    }

    void saysWhatIsWrongWithAFolder()
    {
        Scratch scratch;
        VERIFY_CONTAINS(errorOf([&] { Workspace::open(scratch.path("elsewhere")); }), "billhook-cli init");
        editSettings(scratch, {{"mode", "live"}});
        VERIFY_CONTAINS(errorOfOpening(scratch), "holds test mode data");
        QFile::remove(scratch.path("workspace/billhook.sqlite"));
        VERIFY_CONTAINS(errorOfOpening(scratch), "billhook.sqlite is missing");
        editSettings(scratch, {{"format", 3}});
        VERIFY_CONTAINS(errorOfOpening(scratch), "newer Billhook");
    }

    void savingSettingsKeepsThoseItDoesNotKnow()
    {
        const Scratch scratch;
        Workspace workspace = scratch.workspace();
        editSettings(scratch, {{"name", "Shop"}, {"later", 1}});
        workspace.saveListener({false, 5000});
        const Workspace reopened = Workspace::open(workspace.folder());
        QCOMPARE(reopened.listener().port, 5000);
        QCOMPARE(reopened.name(), "Shop");
        QVERIFY(contentOf(scratch.path("workspace/workspace.json")).contains("later"));
    }

    void aBadAppsFileChangesNothing()
    {
        Scratch scratch;
        const QByteArray good = contentOf(examplePath("apps.json"));
        const auto apply = [&](const QByteArray& text) {
            return errorOf([&] {
                applyAppsFile(scratch.db(), scratch.writeFile("apps.json", text), OtherApps::Remove);
            });
        };
        VERIFY_CONTAINS(apply(QByteArray(good)
                                  .replace("Scout", "Renamed")
                                  .replace(R"("grace_days": 3)", R"("grace_days": -3)")),
                        "apps.json: apps[4].grace_days");
        VERIFY_CONTAINS(apply("{\n\"apps\": [\n,]}"), "apps.json:3: not valid JSON");
        QCOMPARE(currentApps(scratch.db()).first().name, "Scout");
    }
};

const bool workspaceAdded = addToSuite<WorkspaceTest>("workspace");

} // namespace billhook::test

#include "workspace_test.moc"
