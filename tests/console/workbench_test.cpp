#include "demo/demo.h"
#include "tests/console/console.h"
#include "tests/support/handler.h"

#include <QClipboard>
#include <QComboBox>

namespace billhook::test {

/// On a small demo.
class WorkbenchTest : public QObject {
    Q_OBJECT

    static void fill(const Console& console, const QString& field, const QString& text)
    {
        console.click(field);
        console.press(Qt::CTRL | Qt::Key_A);
        console.type(text);
    }

private slots:
    void initTestCase()
    {
        ui::Preferences().clear();
        const Workspace demo = openDemo(Workspace::folderNamed("demo"), systemTime(), 10);
        QVERIFY(fillDemo(demo, *demo.connect(), systemTime, noProgress));
    }

    void aScenarioIsPlayedStepByStepAtAnEndpoint()
    {
        Handler app;
        const Console console(ui::Launcher::Start{.wantsDemo = true});
        console.click("goto-forwarding");
        fill(console, "endpointAddress", "3000");
        console.click("saveEndpoint");
        EVENTUALLY_CONTAINS(console.text("endpointProblem"), "Give an address");
        fill(console, "endpointAddress", app.url());
        fill(console, "endpointEvents", "customer.subscription.*");
        console.click("saveEndpoint");
        EVENTUALLY_CONTAINS(console.text("endpoint1"), app.url());

        console.click("goto-sandbox");
        EVENTUALLY(console.shows("sandboxTime") && console.find<QComboBox>("scenario")->count() == 14);
        const QString before = console.text("sandboxTime").section(',', 0, 0);
        console.choose("scenario", "Trial to pause");
        console.choose("playedPlan", "Desk");
        fill(console, "playedUser", "u_played");
        console.click("nextStep");
        EVENTUALLY_CONTAINS(console.text("scenarioSteps"), "Trialing");
        VERIFY_CONTAINS(console.text("scenarioSteps"), "To come");
        QCOMPARE(app.got("type"), {"customer.subscription.created"});
        QVERIFY(app.requests.first().body.contains("u_played")
                && app.requests.first().body.contains("price_desk_monthly"));
        QVERIFY(isSignedWith(app.requests.first(), "whsec_demo"));

        console.click("allSteps");
        EVENTUALLY_CONTAINS(console.text("scenarioSteps"), "Paused");
        QCOMPARE(app.got("type").count("customer.subscription.paused"), 1);
        EVENTUALLY(!console.text("sandboxTime").startsWith(before));

        // The other customers' renewals come by webhook, and wait while the app is down.
        app.goDown();
        console.click("advance28");
        console.click("goto-forwarding");
        EVENTUALLY_CONTAINS(console.text("endpoint1"), "Nothing is listening there");
        console.click("removeEndpoint1");
        console.click("confirm");
        EVENTUALLY(!console.shows("endpoint1"));
    }

    void aHandlerThatDoesNothingFailsItsCheck()
    {
        Handler app;
        app.reply = R"({"tier": "free"})";
        const Console console(ui::Launcher::Start{.wantsDemo = true});
        console.click("goto-handler");
        console.find<QComboBox>("sendTo")->setEditText(app.url());
        fill(console, "statusUrl", app.url());
        console.click("runCheck");
        EVENTUALLY_CONTAINS(console.text("checkVerdict"), "must hold {user}");

        fill(console, "statusUrl", app.url() + "/{user}");
        console.click("runCheck");
        QTRY_VERIFY_WITH_TIMEOUT(console.shows("checkVerdict"), 200'000);
        // It takes any event, and gives nobody a tier.
        QCOMPARE(console.text("checkVerdict"), "2 passed, 18 failed, 14 skipped");
        VERIFY_CONTAINS(console.text("checkReport"), "The app says free. The right tier is analyst");
        console.clickLink("checkReport", "Copy the command");
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "--only signature");
    }
};

const bool workbenchAdded = addToSuite<WorkbenchTest>("workbench");

} // namespace billhook::test

#include "workbench_test.moc"
