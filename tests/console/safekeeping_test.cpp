#include "tests/console/console.h"
#include "tests/support/crew.h"
#include "tests/support/search.h"

#include <QLineEdit>

namespace billhook::test {

class SafekeepingTest : public QObject {
    Q_OBJECT

    static ui::Launcher::Start startOn(const QString& folder)
    {
        ui::Preferences().clear();
        Workspace::open(folder).saveListener({.enabled = false});
        return {folder};
    }

    static QString signUp(Scratch& scratch, const QString& name)
    {
        Story story(name);
        QString customer = story.customer("metrics", {{"name", name}});
        story.subscribe(0, "price_metrics_pro");
        scratch.deliver(story.events);
        return customer;
    }

private slots:
    void aLockedWorkspaceSaysSoAndOpensWithItsRecoveryKey()
    {
        qputenv("BILLHOOK_DATA_KEY", testDataKey);
        Scratch scratch(Scratch::Stock::AppsAndCatalog, Mode::Test, {.isEncrypted = true});
        signUp(scratch, "Alder Finch");
        qunsetenv("BILLHOOK_DATA_KEY");

        const ExpectedWarnings logged("its key is not on this computer");
        const Console console(startOn(scratch.workspace().folder()));
        EVENTUALLY_CONTAINS(console.text("failingJobs"), "Sending usage to Stripe");
        QCOMPARE(console.text("failingJobs").count("its key is not"), 1);
        EVENTUALLY_CONTAINS(console.text("notice"), "its key is not on this computer");
        QVERIFY(!console.text("notice").contains("users table"));
        console.click("goto-settings");
        EVENTUALLY_CONTAINS(console.text("keyProblem"), "its key is not on this computer");
        console.fill("recoveryKey", QByteArray(32, 'x').toBase64());
        console.press(Qt::Key_Return);
        EVENTUALLY_CONTAINS(console.text("keyProblem"), "not the key");
        console.fill("recoveryKey", testDataKey);
        console.click("storeRecoveryKey");

        EVENTUALLY(console.shows("table"));
        EVENTUALLY_EQUAL(console.cell(0, "Name"), "Alder Finch");
        console.click("goto-settings");
        EVENTUALLY(console.shows("showRecoveryKey"));
        QCOMPARE(console.find<QLineEdit>("recoveryKey")->echoMode(), QLineEdit::Password);
        console.click("showRecoveryKey");
        QCOMPARE(console.find<QLineEdit>("recoveryKey")->displayText(), testDataKey);
    }

    void aPurgeNamesTheBackupThatWasMadeAndClearsTheScreen()
    {
        Scratch scratch;
        signUp(scratch, "Alder Finch");
        const Console console(startOn(scratch.workspace().folder()));
        console.click("goto-settings");
        console.click("backUp");
        console.chooseFile(scratch.path("copy.sqlite"));
        EVENTUALLY_CONTAINS(console.text("notice"), "Backed up to");

        console.click("goto-customers");
        EVENTUALLY_EQUAL(console.cell(0, "Name"), "Alder Finch");
        console.clickRow(0);
        console.beginFix("purge");
        EVENTUALLY_CONTAINS(console.text("preview"), "copy.sqlite");
        console.fill("reason", "asked");
        console.click("applyFix");
        EVENTUALLY_CONTAINS(console.text("notice"), "Personal details purged");
        EVENTUALLY(!console.cell(0, "Name").contains("Alder"));
        QCOMPARE(console.cell(0, "Tier"), "Pro");
        QCOMPARE(placesOf({"Alder"}, scratch.workspace()), {});
    }

    void aViewersConsoleIsReadOnlyAndFollowsTheTeam()
    {
        Crew crew;
        Scratch scratch(Scratch::Stock::AppsAndCatalog, Mode::Test, crew.home());
        signUp(scratch, "Alder Finch");
        const Console console(startOn(crew.folderOf(crew.hire("viewer"))));
        QVERIFY(console.shows("readOnly"));
        console.click("goto-customers");
        EVENTUALLY_EQUAL(console.cell(0, "Name"), "Alder Finch");
        signUp(scratch, "Birch Wren");
        EVENTUALLY_EQUAL(console.table()->model()->rowCount(), 2);
        console.click("goto-settings");
        EVENTUALLY_CONTAINS(console.text("dataPlace"), "You are a viewer");
    }
};

const bool safekeepingAdded = addToSuite<SafekeepingTest>("safekeeping");

} // namespace billhook::test

#include "safekeeping_test.moc"
