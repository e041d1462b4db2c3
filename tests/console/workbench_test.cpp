#include "demo/demo.h"
#include "tests/console/console.h"
#include "tests/support/handler.h"

#include <QClipboard>
#include <QComboBox>

namespace billhook::test {

/// On a small demo.
class WorkbenchTest : public QObject {
    Q_OBJECT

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
        console.fill("endpointAddress", "3000");
        console.click("saveEndpoint");
        EVENTUALLY_CONTAINS(console.text("endpointProblem"), "Give an address");
        console.fill("endpointAddress", app.url());
        console.fill("endpointEvents", "customer.subscription.*");
        console.click("saveEndpoint");
        EVENTUALLY_CONTAINS(console.text("endpoint1"), app.url());

        console.click("goto-sandbox");
        EVENTUALLY(console.shows("sandboxTime") && console.find<QComboBox>("scenario")->count() == 14);
        const QString before = console.text("sandboxTime").section(',', 0, 0);
        console.choose("scenario", "Trial to pause");
        console.choose("playedPlan", "Desk");
        console.fill("playedUser", "u_played");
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
        EVENTUALLY(console.text("sandboxTime").section(',', 0, 0) != before);

        // The other customers' renewals come by webhook, and wait while the app is down.
        app.goDown();
        console.click("advance28");
        console.click("goto-forwarding");
        EVENTUALLY_CONTAINS(console.text("endpoint1"), "Nothing is listening there");
        console.click("removeEndpoint1");
        console.click("confirm");
        EVENTUALLY(!console.shows("endpoint1"));
    }

    void aScenarioIsPlayedInBadWeatherAndStartedOver()
    {
        Handler app;
        const Console console(ui::Launcher::Start{.wantsDemo = true});
        console.click("goto-forwarding");
        console.fill("endpointAddress", app.url());
        console.click("saveEndpoint");
        console.click("goto-sandbox");
        EVENTUALLY(console.shows("sandboxTime"));
        console.choose("playedApp", "Notes");
        console.fill("seed", "7");
        for (const char* box : {"duplicate", "oldShape"})
            console.click(box);
        console.click("allSteps");
        console.click("startOver");
        QCOMPARE(console.text("scenarioSteps"), "");
        QCOMPARE(console.text("seed"), "Seed 7");
        QVERIFY(app.got().removeDuplicates() > 0);
        QVERIFY(app.got("api_version").first() < u"2025-03-31");
        QVERIFY(std::ranges::any_of(app.requests,
                                    [](const auto& sent) { return sent.body.contains("price_notes"); }));

        console.click("goto-forwarding");
        console.click("removeEndpoint1");
        console.click("confirm");
        EVENTUALLY(!console.shows("endpoint1"));
    }

    void aCheckMakesUsersAsToldAndCanBeCancelled()
    {
        Handler app;
        app.statusFor = [](const QJsonObject& body) { return body.contains(u"type") ? 0 : 200; };
        app.reply = R"({"plan": "free"})";
        const Console console(ui::Launcher::Start{.wantsDemo = true});
        console.click("goto-handler");
        console.fill("sendTo", app.url());
        console.fill("statusUrl", app.url() + "/{user}");
        console.fill("statusPath", "plan");
        console.fill("createUser", app.url() + "/users");
        console.fill("userPattern", "made_{number}");
        console.press(Qt::Key_Return);
        EVENTUALLY(std::ranges::any_of(app.requests, [](const http::Request& request) {
            return request.path.endsWith(u"/users") && request.body.contains("made_");
        }));
        console.click("cancelCheck");
        EVENTUALLY_CONTAINS(console.text("checkVerdict").toLower(), "cancelled");
        ui::Preferences().clear();
    }

    void aHandlerThatDoesNothingFailsItsCheck()
    {
        Handler app;
        app.reply = R"({"tier": "free"})";
        const Console console(ui::Launcher::Start{.wantsDemo = true});
        console.click("goto-handler");
        console.fill("sendTo", app.url());
        console.fill("statusUrl", app.url());
        console.click("runCheck");
        EVENTUALLY_CONTAINS(console.text("checkVerdict"), "must hold {user}");

        console.fill("statusUrl", app.url() + "/{user}");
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
