#include "billing/words/words.h"
#include "demo/demo.h"
#include "tests/console/console.h"

namespace billhook::test {

class WorkspacesTest : public QObject {
    Q_OBJECT

    static void choose(const Console& console, const QString& entry)
    {
        console.click("switcher");
        clickMenuEntry(entry);
    }

    static bool sandboxShows(const Console& console, int daysAhead)
    {
        console.click("goto-sandbox");
        return QTest::qWaitFor(
            [&] {
                return console.text("sandboxTime")
                    .startsWith(dayText(systemTime() + std::chrono::days(daysAhead)));
            },
            60'000);
    }

private slots:
    void init()
    {
        ui::Preferences().clear();
        QDir(Workspace::folderNamed({})).removeRecursively();
    }

    void aFirstStartShowsTheDemoWhileItFillsIn()
    {
        const Console console(ui::Launcher::Start{});
        QVERIFY(console.switchesTo("Demo"));
        EVENTUALLY(console.cell(0, "Email").endsWith(".example") && console.shows("cancelSync"));
        QVERIFY(console.shows("unfinishedDemo"));

        console.click("goto-start");
        QVERIFY(console.shows("connectAccount") && console.shows("openEvents"));
        console.click("openDemo");
        QCOMPARE(console.window().currentPageId(), "customers");
    }

    void theDemosClockMovesSurvivesARestartAndIsReset()
    {
        const Workspace demo = openDemo(Workspace::folderNamed("demo"), systemTime(), 20);
        const auto lastInvoice = [&] {
            return fromUnix(demo.connect()->integer("SELECT MAX(created) FROM invoices"));
        };
        {
            const Console console(ui::Launcher::Start{.wantsDemo = true});
            QVERIFY(sandboxShows(console, 0));
            EVENTUALLY(!console.shows("unfinishedDemo"));
            int daysAhead = 0;
            for (const int days : {1, 7, 28}) {
                console.click("advance" + QString::number(days));
                daysAhead += days;
                QVERIFY(sandboxShows(console, daysAhead));
            }
            EVENTUALLY(lastInvoice() > systemTime() + std::chrono::days(7));
            EVENTUALLY(demo.connect()->any("SELECT 1 FROM deliveries WHERE via = 'webhook' AND at >= ?",
                                           {demo.demo()->historyEnds}));
        }
        const Console console(ui::Launcher::Start{});
        QVERIFY(sandboxShows(console, 36));

        console.click("resetDemo");
        console.click("confirm");
        EVENTUALLY(Workspace::open(demo.folder()).id() != demo.id());
        QVERIFY(sandboxShows(console, 0));
        QVERIFY(lastInvoice() <= systemTime());
    }

    void theSwitcherSwitchesAndIsRemembered()
    {
        const Scratch scratch;
        for (const char* name : {"alpha", "beta"})
            Workspace::create(Workspace::folderNamed(name), Mode::Test).saveListener({.port = 0});
        {
            const Console console({Workspace::folderNamed("alpha")});
            choose(console, "beta");
            QVERIFY(console.switchesTo("beta"));

            choose(console, "Open a folder");
            console.chooseFile(scratch.path(""));
            EVENTUALLY_CONTAINS(console.text("notice"), "There is no workspace in");
        }
        QVERIFY(Console(ui::Launcher::Start{}).switchesTo("beta"));
    }

    void filesOpenedInTheDemoGoToAWorkspaceOfTheirOwn()
    {
        const Scratch scratch;
        Story story("files");
        story.customer("notes", {{"name", "A real customer"}});
        Workspace::create(Workspace::folderNamed("default"), Mode::Test).saveListener({.port = 0});
        openDemo(Workspace::folderNamed("demo"), systemTime(), 5);

        const Console console(ui::Launcher::Start{
            .wantsDemo = true, .files = {scratch.writeFile("events.jsonl", jsonLines(story.events))}});
        QVERIFY(console.switchesTo("default"));
        EVENTUALLY_EQUAL(console.cell(0, "Name"), "A real customer");
        QCOMPARE(console.table()->model()->rowCount(), 1);
    }
};

const bool workspacesAdded = addToSuite<WorkspacesTest>("workspaces");

} // namespace billhook::test

#include "workspaces_test.moc"
