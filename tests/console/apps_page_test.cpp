#include "mirror/apps/apps.h"
#include "tests/console/console.h"

namespace billhook::test {

class AppsPageTest : public QObject {
    Q_OBJECT

    static void openApp(const Console& console, const QString& name)
    {
        console.click("goto-apps");
        EVENTUALLY(console.shows("appChooser"));
        console.choose("appChooser", name);
    }

    static void save(const Console& console)
    {
        console.click("saveApp");
        EVENTUALLY_CONTAINS(console.text("appNotice"), "Saved");
    }

private slots:
    void anEditChangesWhatIsSoldAndDowngradesNobody()
    {
        Scratch scratch;
        Story story("edit");
        story.customer("scout");
        story.subscribe(0, "price_analyst_monthly");
        scratch.deliver(story.events);
        scratch.deliver(merged(priceJson("price_new"), {{"product", "prod_analyst"}, {"unit_amount", 2500}}));
        const Console console(scratch);
        openApp(console, "Scout");
        VERIFY_CONTAINS(console.text("unlistedPrices"), "$25.00 a month");

        console.fill("plans-0-price", "price_new");
        VERIFY_CONTAINS(console.text("plans-0-note"), "$25.00 a month");
        console.fill("app-codes", "ONE, two");
        console.fill("app-expires", "2026-03-03");
        console.fill("app-grace_days", "5");
        console.fill("app-origins", "https://beta.example");
        console.click("tiers-add");
        console.fill("tiers-3-id", "plus");
        console.fill("features-0-tier3", "2");
        console.click("tiers-3-up");
        console.click("plans-add");
        console.fill("plans-2-id", "mistake");
        console.click("plans-2-remove");
        QVERIFY(!console.find("appChooser")->isEnabled());
        save(console);

        const App scout = currentApps(scratch.db()).first();
        QCOMPARE(idsOf(scout.tiers), QStringList({"free", "analyst", "plus", "desk"}));
        QCOMPARE(scout.tiers[2].features, QJsonObject({{console.text("features-0-name"), 2}}));
        COMPARE_KEYS(scout.json, {{"grace_days", 5}, {"origins", QJsonArray{"https://beta.example"}}});
        QCOMPARE(scout.json["urls"]["cancel"], "/pricing");
        COMPARE_KEYS(scratch.access(story, day), {{"tier", "analyst"}});
        QCOMPARE(console.text("unlistedPrices"), "There are none.");

        EVENTUALLY_CONTAINS(console.text("trialResult"), "$25.00 a month");
        console.fill("trialCode", "TWO");
        EVENTUALLY_CONTAINS(console.text("trialResult"), "$14.99 a month, the founder price");
        console.fill("app-expires", "2026-03-02");
        save(console);
        EVENTUALLY_CONTAINS(console.text("trialResult"), "The code has expired");
        console.choose("trialPlan", "desk");
        EVENTUALLY_CONTAINS(console.text("trialResult"), "$49.99 a month");
    }

    void aMistakeOrAnothersEditIsRefusedAndWhatWasTypedStays()
    {
        Scratch scratch;
        const Console console(scratch);
        openApp(console, "Trips");
        VERIFY_CONTAINS(console.text("plans-2-note"), "Spots left: 100");

        console.fill("plans-1-tier", "gold");
        console.click("saveApp");
        EVENTUALLY_CONTAINS(console.text("appNotice"), "plans[1].tier");
        QCOMPARE(console.text("plans-1-tier"), "gold");

        console.fill("plans-1-tier", "free");
        const QJsonObject stored = currentApps(scratch.db()).last().json;
        saveApp(scratch.db(), merged(stored, {{"grace_days", 9}}), stored);
        console.click("saveApp");
        EVENTUALLY_CONTAINS(console.text("appNotice"), "Someone else");
        console.click("revertApp");
        EVENTUALLY_EQUAL(console.text("app-grace_days"), "9");
        QCOMPARE(console.text("plans-1-tier"), "pro");
    }

    void unsavedChangesAreNotDroppedUnasked()
    {
        Scratch scratch;
        const Console console(scratch);
        openApp(console, "Scout");
        console.fill("app-grace_days", "7");
        console.press(Qt::CTRL | Qt::Key_Q);
        EVENTUALLY_CONTAINS(console.text("qt_msgbox_label"), "changes on Apps and prices are not saved");
        console.press(Qt::Key_Escape);
        QCOMPARE(console.text("app-grace_days"), "7");

        console.click("goto-settings");
        console.choose("language", "Deutsch");
        console.click("confirm");
        EVENTUALLY_CONTAINS(console.text("goto-customers"), "Kunden");
    }

    void aRotatedSecretWorksOnTheConsolesOwnListener()
    {
        Scratch scratch;
        Console console(scratch);
        const QByteArray path = "/apps/notes/subscription?user_id=me";
        const auto statusWith = [&](const QString& secret) {
            const QByteArray headers = appHeaders("notes", secret.toUtf8(), path, toUnix(scratch.now));
            return HttpClient(console.port())
                .ask("GET " + path + " HTTP/1.1\r\nHost: a\r\n" + headers + "\r\n")
                .status;
        };
        openApp(console, "Notes");
        EVENTUALLY_CONTAINS(console.text("appSecretState"), "none yet");
        console.click("rotateSecret");
        EVENTUALLY(console.shows("newAppSecret"));
        const QString first = console.text("newAppSecret");
        QCOMPARE(statusWith(first), 200);

        console.click("rotateSecret");
        console.click("confirm");
        EVENTUALLY(console.text("newAppSecret") != first);
        QCOMPARE(statusWith(first), 401);
        QCOMPARE(statusWith(console.text("newAppSecret")), 200);
    }

    void failingWebhooksRaiseABanner()
    {
        Scratch scratch;
        Console console(scratch);
        QVERIFY(!console.shows("alert"));
        QCOMPARE(
            postEvent(console.port(), catalogEvents().first(), toUnix(scratch.now), "whsec_wrong").status,
            400);
        EVENTUALLY_CONTAINS(console.text("alert"),
                            "100% of webhooks failed in the last five minutes (1 of 1)");
    }
};

const bool appsPageAdded = addToSuite<AppsPageTest>("apps_page");

} // namespace billhook::test

#include "apps_page_test.moc"
