#include "tests/console/console.h"
#include "tests/support/office.h"
#include "tests/support/proxy.h"

#include "crypto/sealer.h"
#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QTreeWidget>

namespace billhook::test {

class FixingTest : public QObject {
    Q_OBJECT

    /// The entries of all the pane's menus that are fixes.
    static QList<QAction*> fixesOffered(const Console& console)
    {
        console.clickRow(0);
        require([&] { return console.shows("accountFixes"); }, "fixes are offered");
        QList<QAction*> entries;
        for (const QString& group : fixGroups) {
            group == fixGroups.first() ? console.press(Qt::CTRL | Qt::Key_M) : console.click(group + "Fixes");
            entries << console.find(group + "Menu")->findChildren<QAction*>(QRegularExpression("^fix-"));
            console.press(Qt::Key_Escape);
        }
        return entries;
    }

    static void begin(const Console& console, const QString& action)
    {
        console.clickRow(0);
        console.beginFix(action);
    }

private slots:
    void aDoubleClickRefundsOnceAndAChangeStopsIt()
    {
        Office office;
        office.subscribe("metrics", "u1", "price_metrics_pro");
        const Console console(connectedStart(office.folder(), office.stripe.port()));
        begin(console, "refund");
        EVENTUALLY_CONTAINS(console.text("preview"), "$9.00 is refunded now");
        QVERIFY(!console.find("applyFix")->isEnabled());
        console.fill("reason", "goodwill");
        console.fill("option-amount", "2,50");
        QVERIFY(!console.find("applyFix")->isEnabled());
        EVENTUALLY_CONTAINS(console.text("preview"), "Write the amount as in 12.50");
        console.fill("option-amount", "2.50");
        EVENTUALLY_CONTAINS(console.text("preview"), "$2.50 is refunded now");

        office.stripe.post("refunds",
                           {{"charge", office.stripe.all("charges").first().value("id")}, {"amount", 100}});
        console.click("applyFix");
        EVENTUALLY_CONTAINS(console.text("fixResult"), "changed since the preview");
        VERIFY_CONTAINS(console.text("preview"), "$3.50");
        QCOMPARE(office.stripe.all("refunds").size(), 1);

        doubleClickAt(console.find("applyFix"), {8, 8});
        EVENTUALLY_CONTAINS(console.text("notice"), "Refund issued · $2.50");
        QCOMPARE(office.stripe.all("charges").first().value("amount_refunded"), 350);
        QCOMPARE(office.audit().size(), 1);
    }

    void aSecondEqualRefundNeedsATick()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        office.apply({"refund", textAt(sub, "latest_invoice"), "--amount", "250"});
        const Console console(connectedStart(office.folder(), office.stripe.port()));
        begin(console, "refund");
        EVENTUALLY_CONTAINS(console.text("preview"), "a refund of $2.50");
        QVERIFY(!console.shows("meantTwice"));
        console.fill("reason", "another outage");
        console.fill("option-amount", "2.50");
        EVENTUALLY_CONTAINS(console.text("preview"), "already did this");
        QVERIFY(!console.find("applyFix")->isEnabled());
        console.click("meantTwice");
        console.click("applyFix");
        EVENTUALLY_CONTAINS(console.text("notice"), "Refund issued · $2.50");
        QCOMPARE(office.stripe.all("refunds").size(), 2);
    }

    void aPlanIsChosenAndALinkCopied()
    {
        Office office;
        const QJsonObject sub = office.subscribe("saas1", "u1", "price_s1_baby_month");
        const Console console(connectedStart(office.folder(), office.stripe.port()));
        begin(console, "change-plan");
        EVENTUALLY_CONTAINS(console.text("preview"), "is charged now");
        console.click("option-at-period-end");
        EVENTUALLY_CONTAINS(console.text("preview"), "is charged on");
        console.click("closeFix");
        QCOMPARE(office.fresh(sub), sub);

        begin(console, "portal-link");
        EVENTUALLY_CONTAINS(console.text("preview"), "billing portal");
        console.type("asked for it");
        console.press(Qt::Key_Return);
        EVENTUALLY_CONTAINS(console.text("notice"), "clipboard");
        QCOMPARE(QUrl(QApplication::clipboard()->text()).port(), office.stripe.port());
    }

    void withNoAppsAPlanComesFromTheAccountsPrices()
    {
        Office office(Scratch::Stock::Empty);
        const QJsonObject sub = office.subscribe({}, {}, "price_metrics_pro");
        const Console console(connectedStart(office.folder(), office.stripe.port()));
        QStringList usable;
        for (const QAction* entry : fixesOffered(console)) {
            QVERIFY2(entry->isEnabled(), qPrintable(entry->objectName()));
            usable << entry->objectName().mid(4);
        }
        QCOMPARE(usable.join(' '),
                 "change-plan change-quantity add-addon apply-coupon apply-promotion-code give-discount "
                 "move-billing-date pause cancel refund send-receipt credit-note charge credit-balance "
                 "portal-link edit-customer note purge reread");

        console.beginFix("change-plan");
        console.choose("option-plan", "Metrics, $29.00 a month");
        EVENTUALLY_CONTAINS(console.text("preview"), "Change to Metrics, $29.00");
        console.fill("reason", "wants more");
        console.click("applyFix");
        EVENTUALLY_CONTAINS(console.text("notice"), "Plan change saved");
        QCOMPARE(itemsOf(office.fresh(sub)), {"1 price_metrics_team"});

        office.apply({"cancel", textAt(sub, "id"), "--now"});
        EVENTUALLY_EQUAL(console.text("likelyFix2"), "Copy checkout link…");
        begin(console, "checkout-link");
        EVENTUALLY_CONTAINS(console.text("preview"), "Page after paying: fill this in");
        QVERIFY(!console.shows("option-founder-code"));
        console.choose("option-plan", "Metrics, $9.00 a month");
        console.fill("option-success-url", "https://shop.example/thanks");
        console.fill("reason", "comes back");
        EVENTUALLY_CONTAINS(console.text("preview"), "Make a checkout link for Metrics, $9.00");
        console.click("applyFix");
        EVENTUALLY_CONTAINS(console.text("notice"), "clipboard");
        COMPARE_KEYS(office.stripe.all("checkout/sessions").first(),
                     {{"url", QApplication::clipboard()->text()}, {"amount_total", 900}});
    }

    void theLikeliestFixIsAButtonAndAPlanComesFromAList()
    {
        Office office;
        const QJsonObject sub = office.subscribe("scout", "u1", "price_analyst_monthly");
        const Console console(connectedStart(office.folder(), office.stripe.port()));
        console.clickRow(0);
        EVENTUALLY_EQUAL(console.text("likelyFix1"), "Change plan…");
        console.click("likelyFix1");
        console.choose("option-plan", "Desk, $49.99 a month");
        console.fill("reason", "wants more");
        console.click("applyFix");
        EVENTUALLY_CONTAINS(console.text("notice"), "Plan change saved");
        QCOMPARE(office.fresh(sub).value("items")["data"][0]["price"]["id"], "price_desk_monthly");
    }

    void liveModeWantsTheAmountTyped()
    {
        Office office;
        office.stripe.subscribe("u1", {{"name", "Alder"}});
        Proxy proxy(office.stripe.port());
        proxy.actsLive = true;
        const Scratch live(Scratch::Stock::Apps, Mode::Live);
        outputOf(live.workspace().folder(), {"sync"}, connectedTo(proxy.serverPort(), "sk_live_1"));
        const Console console(connectedStart(live.workspace().folder(), proxy.serverPort(), "sk_live_1"));
        begin(console, "refund");
        EVENTUALLY_CONTAINS(console.text("phrase"), "type: refund 9.00");
        console.fill("reason", "goodwill");
        console.fill("typedConfirmation", "refund 9");
        QVERIFY(!console.find("applyFix")->isEnabled());
        console.fill("typedConfirmation", "refund 9.00");
        console.click("applyFix");
        EVENTUALLY_CONTAINS(console.text("notice"), "Refund issued · $9.00");
        QCOMPARE(office.stripe.all("refunds").size(), 1);
    }

    void readOnlyOffersNoFixAndAsksStripeNothing()
    {
        Office office;
        office.subscribe("metrics", "u1", "price_metrics_pro");
        Proxy proxy(office.stripe.port());
        ui::Launcher::Start start = connectedStart(office.folder(), proxy.serverPort());
        start.isReadOnly = true;
        const Console console(start);
        const QList<QAction*> entries = fixesOffered(console);
        QVERIFY(std::ranges::count(entries, "fix-refund", &QAction::objectName) == 1);
        for (const QAction* entry : entries)
            QVERIFY2(!entry->isEnabled() && entry->toolTip().contains("read-only"),
                     qPrintable(entry->objectName()));
        QVERIFY(console.shows("readOnly") && !console.shows("likelyFix1"));
        console.click("goto-findings");
        QVERIFY(!console.find("reconcile")->isEnabled());
        QCOMPARE(proxy.requests.size(), 0);
    }

    void aTableIsLinkedAndItsWrongRowsAreFixedAfterOnePreview()
    {
        Office office;
        for (const char* user : {"u1", "u2", "u3"})
            office.subscribe("scout", user, "price_desk_monthly");
        store::Database app({office.scratch.writeFile("app.sqlite", {})}, Mode::Test, crypto::plainSealer());
        app.run("CREATE TABLE users (id TEXT PRIMARY KEY, level TEXT)");
        app.run("INSERT INTO users VALUES ('u1', 'free'), ('u2', 'desk'), ('u3', 'analyst')");
        const auto levels = [&] {
            return app.all("SELECT level FROM users ORDER BY id", {}, &store::Row::text).join(' ');
        };

        const Console console(connectedStart(office.folder(), office.stripe.port()));
        console.click("goto-apps");
        EVENTUALLY(console.shows("usersSource"));
        console.click("chooseUsersFile");
        console.chooseFile(office.scratch.path("app.sqlite"));
        console.fill("usersTable", "users");
        console.press(Qt::Key_Return);
        EVENTUALLY_CONTAINS(console.text("usersResult"), "The columns are: id, level");
        console.fill("usersColumns", "tier=level");
        console.click("linkUsers");
        EVENTUALLY_CONTAINS(console.text("usersResult"), "It has 2 findings");
        EVENTUALLY_EQUAL(console.text("count-findings"), "2");

        const auto fixAll = [&] {
            console.click("goto-findings");
            EVENTUALLY(console.shows("findingsTree"));
            auto* tree = console.find<QTreeWidget>("findingsTree");
            const QRect heading = tree->visualItemRect(tree->topLevelItem(0));
            clickAt(tree->viewport(), {heading.right() - 20, heading.center().y()});
        };
        fixAll();
        EVENTUALLY_CONTAINS(console.text("preview"), "0 of 2 can be done");
        console.click("closeFix");

        console.click("goto-apps");
        EVENTUALLY(console.shows("usersWriting"));
        console.click("usersWriting");
        EVENTUALLY_CONTAINS(console.text("preview"), "only in: level");
        console.fill("reason", "agreed with the app's team");
        console.click("applyFix");
        EVENTUALLY(!console.shows("fixDialog"));

        fixAll();
        EVENTUALLY_CONTAINS(console.text("preview"), "2 of 2 can be done");
        QCOMPARE(levels(), "free desk analyst");
        console.fill("reason", "drift");
        console.click("applyFix");
        EVENTUALLY_CONTAINS(console.text("notice"), "2 of 2 were done");
        QCOMPARE(levels(), "desk desk desk");
        EVENTUALLY(!console.shows("findingsTree") && console.text("count-findings").isEmpty());

        console.click("goto-apps");
        console.click("unlinkUsers");
        console.click("confirm");
        EVENTUALLY(console.shows("usersSource"));
    }
};

const bool fixingAdded = addToSuite<FixingTest>("fixing");

} // namespace billhook::test

#include "fixing_test.moc"
