#include "mirror/apps/apps.h"
#include "tests/console/console.h"

namespace billhook::test {

/// A workspace with no apps, and the step that gives it some.
class AccessSetupWindowTest : public QObject {
    Q_OBJECT

    /// Two pay for Analyst and one for Desk, with their user's id under `member`. One pays for Trips.
    static void stock(Scratch& scratch)
    {
        Story story("setup");
        int number = 0;
        for (const char* price : {"price_trips_monthly", "price_analyst_monthly", "price_analyst_monthly",
                                  "price_desk_monthly"}) {
            const QJsonObject metadata{{"member", QString("m%1").arg(++number)}, {"crm", story.newId("crm")}};
            story.customer({}, {{"metadata", number == 1 ? QJsonObject() : metadata}}, number);
            story.subscribe(number, price);
        }
        Events catalog = catalogEvents();
        catalog.removeIf([](const QJsonObject& event) {
            return !encoded(event).contains("prod_analyst") && !encoded(event).contains("prod_desk")
                   && !encoded(event).contains("prod_trips");
        });
        scratch.deliver(catalog + story.events);
    }

    static QStringList titlesIn(const QTableView& table)
    {
        QStringList titles;
        for (int column = 0; column < table.model()->columnCount(); ++column) {
            if (!table.isColumnHidden(column))
                titles << table.model()->headerData(column, Qt::Horizontal).toString();
        }
        return titles;
    }

private slots:
    void withNoAppsPlansAreNamedByTheirProducts()
    {
        Scratch scratch(Scratch::Stock::Empty);
        stock(scratch);
        const Console console(scratch);
        console.click("goto-customers");
        EVENTUALLY_EQUAL(console.cell(0, "Plan"), "Desk");
        QCOMPARE(titlesIn(*console.table()),
                 QStringList({"Name", "Email", "Plan", "Access", "Plan price", "Period ends"}));
        QVERIFY(!console.shows("chip-founder"));
        console.clickRow(0);
        EVENTUALLY_CONTAINS(console.text("answer"), "Desk · renews");
        QCOMPARE(scratch.findings().size(), 0);
    }

    void eachChoiceShowsWhomItAffectsBeforeItIsSaved()
    {
        Scratch scratch(Scratch::Stock::Empty);
        stock(scratch);
        const Console console(scratch);
        console.click("goto-apps");
        console.click("setUpAccess");
        EVENTUALLY_CONTAINS(console.text("setupEffect-0"),
                            "Trips Pro for 1 customer, Analyst for 2 customers, Desk for 1 customer. "
                            "1 paying customer has no user id");
        QCOMPARE(console.text("product-1-customers"), "2");

        console.click("product-0-gives");
        QCOMPARE(console.text("setupRest"), "1 customer pays only for products that give no tier.");
        console.fill("product-1-app", "Scout");
        VERIFY_CONTAINS(console.text("setupEffect-1"), "Desk for 1 customer.");
        console.fill("product-2-app", "scout");
        console.click("product-1-down");
        VERIFY_CONTAINS(console.text("setupEffect-0"),
                        "Desk for 1 customer, Analyst for 2 customers. Every paying");
        console.click("product-2-up");
        console.choose("setupUserKey-0", "0 customers: only a checkout's client reference");
        VERIFY_CONTAINS(console.text("setupEffect-0"),
                        "3 paying customers will be known by their customer id alone");
        console.choose("setupUserKey-0", "3 customers: member, such as m4");

        console.fill("product-2-tier", " ");
        console.click("setupSave");
        EVENTUALLY_CONTAINS(console.text("setupNotice"), "Desk needs the name of an app and of a tier");
        console.fill("product-2-tier", "Full desk");
        console.click("setupSave");
        EVENTUALLY_EQUAL(console.text("tiers-2-name"), "Full desk");
        COMPARE_KEYS(scratch.access("scout", "m4", day), {{"tier", "full_desk"}});
        QCOMPARE(currentApps(scratch.db()).first().plan("analyst_month")->founderPrice,
                 "price_analyst_founder");
        console.click("goto-customers");
        EVENTUALLY_EQUAL(console.cell(0, "Tier"), "Full desk");
        QCOMPARE(titlesIn(*console.table()).mid(2, 2), QStringList({"App", "Tier"}));
        EVENTUALLY_EQUAL(scratch.findings().size(), 0);
    }

    void featuresAreTypedIntoATable()
    {
        Scratch scratch;
        const QJsonArray before = currentApps(scratch.db()).first().json["tiers"].toArray();
        const Console console(scratch);
        console.click("goto-apps");
        EVENTUALLY(console.shows("features-0-name"));
        console.fill("app-grace_days", "4");
        console.click("saveApp");
        EVENTUALLY_CONTAINS(console.text("appNotice"), "Saved");
        QCOMPARE(currentApps(scratch.db()).first().json["tiers"].toArray(), before);

        console.fill("features-0-name", "export");
        console.fill("features-0-tier0", "no");
        console.fill("features-0-tier1", "1,500");
        console.fill("features-0-tier2", "unlimited");
        console.click("tiers-2-up");
        console.click("app-automatic_tax");
        console.click("saveApp");
        EVENTUALLY(currentApps(scratch.db()).first().automaticTax);
        const App scout = currentApps(scratch.db()).first();
        QCOMPARE(scout.tier("free")->features["export"], false);
        QCOMPARE(scout.tier("analyst")->features["export"], 1500);
        QCOMPARE(scout.tier("desk")->features["export"], "unlimited");
    }
};

const bool accessSetupWindowAdded = addToSuite<AccessSetupWindowTest>("access_setup");

} // namespace billhook::test

#include "access_setup_test.moc"
