#include "store/price_migrations.h"
#include "tests/console/console.h"
#include "tests/support/office.h"

#include <QListWidget>

namespace billhook::test {

class ManyFixesTest : public QObject {
    Q_OBJECT

    static void subscribeThree(Office& office)
    {
        for (const char* user : {"u1", "u2", "u3"})
            office.stripe.subscribe(user);
        office.run({"sync"});
    }

    static void selectAll(const Console& console, const QString& page)
    {
        console.click("goto-" + page);
        EVENTUALLY(console.shows("table") && console.isLoaded());
        console.clickRow(0);
        console.press(QKeySequence::SelectAll);
    }

private slots:
    void aSelectionIsFixedAfterOnePreviewWithTotals()
    {
        Office office;
        subscribeThree(office);
        const Console console(connectedStart(office.folder(), office.stripe.port()));
        selectAll(console, "invoices");
        console.click("fixSelected");
        clickMenuEntry("fix-refund");
        EVENTUALLY_CONTAINS(console.text("preview"), "In all, $27.00 is refunded now");
        console.fill("option-amount", "2");
        EVENTUALLY_EQUAL(console.text("applyFix"), "Refund $6.00");
        console.fill("reason", "outage");
        console.click("applyFix");
        EVENTUALLY_CONTAINS(console.text("notice"), "3 of 3 were done");
        for (const QJsonObject& charge : office.stripe.all("charges"))
            QCOMPARE(charge["amount_refunded"], 200);

        selectAll(console, "customers");
        clickAt(console.table()->viewport(), {40, 10}, Qt::RightButton);
        clickMenuEntry("fixRows");
        EVENTUALLY(console.shows("selectionMenu"));
        clickMenuEntry("fix-cancel");
        EVENTUALLY_EQUAL(console.text("applyFix"), "Cancel the subscription (3)");
        console.fill("reason", "closing down");
        console.click("applyFix");
        EVENTUALLY(!console.shows("fixDialog"));
        for (const QJsonObject& subscription : office.stripe.all("subscriptions"))
            QCOMPARE(subscription["cancel_at_period_end"], true);
    }

    void severalPaymentsAreTickedAndRefunded()
    {
        Office office;
        office.renew(office.subscribe("metrics", "u1", "price_metrics_pro"));
        office.run({"sync"});
        const Console console(connectedStart(office.folder(), office.stripe.port()));
        console.clickRow(0);
        console.beginFix("refund");
        EVENTUALLY_EQUAL(console.text("applyFix"), "Refund $9.00");
        QCOMPARE(console.find("applyFix")->property("role"), "danger");

        auto* payments = console.find<QListWidget>("option-payments");
        QCOMPARE(payments->count(), 2);
        clickAt(payments->viewport(), {14, payments->visualItemRect(payments->item(1)).center().y()});
        EVENTUALLY_EQUAL(console.text("applyFix"), "Refund $18.00");
        console.fill("reason", "never used it");
        console.click("applyFix");
        EVENTUALLY_CONTAINS(console.text("notice"), "2 of 2 were done");
        QCOMPARE(office.stripe.all("refunds").size(), 2);
    }

    void everyoneIsMovedToANewPrice()
    {
        Office office;
        subscribeThree(office);
        office.apply({"cancel", textAt(office.stripe.all("subscriptions").last(), "id")});
        const Console console(connectedStart(office.folder(), office.stripe.port()));
        console.click("goto-subscriptions");
        console.click("migratePrice");
        console.choose("option-from", "Pro, $9.00 a month · price_metrics_pro");
        console.choose("option-to", "Team, $29.00 a month · price_metrics_team");
        EVENTUALLY_CONTAINS(console.text("preview"), "$58.00 (+$40.00)");
        VERIFY_CONTAINS(console.text("preview"), "Set to cancel\nName of u1");
        console.fill("reason", "one plan for all");
        console.click("applyFix");
        EVENTUALLY_CONTAINS(console.text("notice"), "Moved: 2 of 2");
        QCOMPARE(office.stripe.all("subscription_schedules").size(), 2);
    }

    void anInterruptedMigrationIsOfferedAgain()
    {
        Office office;
        subscribeThree(office);
        store::Database& db = office.scratch.db();
        db.write([&] {
            store::rememberMigration(
                db, {store::PriceMigration{"price_metrics_pro", "price_metrics_team", false}});
        });
        const Console console(connectedStart(office.folder(), office.stripe.port()));
        EVENTUALLY_CONTAINS(console.text("notice"), "was interrupted");
        console.click("goto-subscriptions");
        EVENTUALLY_EQUAL(console.text("migratePrice"), "Go on with the new price…");
        console.click("migratePrice");
        EVENTUALLY_CONTAINS(console.text("preview"), "the portal goes on working");
        console.fill("reason", "going on");
        console.click("applyFix");
        EVENTUALLY_CONTAINS(console.text("notice"), "Moved: 3 of 3");
        EVENTUALLY_EQUAL(console.text("migratePrice"), "New price…");
        QCOMPARE(itemsOf(office.stripe.all("subscriptions").first()), {"1 price_metrics_team"});
    }
};

const bool manyFixesAdded = addToSuite<ManyFixesTest>("many_fixes");

} // namespace billhook::test

#include "many_fixes_test.moc"
