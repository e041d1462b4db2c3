#include "tests/console/console.h"
#include "tests/support/office.h"

#include <QLineEdit>

namespace billhook::test {

class CustomerFixesTest : public QObject {
    Q_OBJECT

    static void finish(const Console& console, const QString& previewed)
    {
        console.fill("reason", "Ticket 12");
        EVENTUALLY_CONTAINS(console.text("preview"), previewed);
        console.click("applyFix");
        require([&] { return !console.shows("applyFix"); }, "the dialog closes");
    }

private slots:
    void editingOpensWithThePresentDetailsAndKeepsTheTaxId()
    {
        Office office;
        const QString id = textAt(office.subscribe("metrics", "u1", "price_metrics_pro"), "customer");
        office.stripe.post(
            "customers/" + id,
            {{"address", QJsonObject{{"line1", "Weg 1"}, {"city", "Bonn"}, {"country", "DE"}}}});
        office.apply({"edit-customer", id, "--tax-id", "DE123456789"});
        const Console console(connectedStart(office.folder(), office.stripe.port()));
        console.clickRow(0);
        console.beginFix("edit-customer");
        QTRY_COMPARE(console.find<QLineEdit>("option-city")->text(), "Bonn");
        console.fill("option-city", "Mainz");
        finish(console, "Weg 1, Mainz, DE");
        COMPARE_KEYS(office.stripe.get("customers/" + id).value("address").toObject(),
                     {{"line1", "Weg 1"}, {"city", "Mainz"}});
        QCOMPARE(office.stripe.all("customers/" + id + "/tax_ids").size(), 1);
    }

    void aChargeAndADiscountAreTypedInWholeUnits()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const Console console(connectedStart(office.folder(), office.stripe.port()));
        console.clickRow(0);
        console.beginFix("charge");
        console.fill("option-amount", "49.50");
        console.fill("option-description", "Data migration");
        finish(console, "Charge $49.50 for \"Data migration\"");
        QCOMPARE(office.stripe.all("charges").first().value("amount"), 4950);

        console.beginFix("give-discount");
        console.fill("option-amount", "2");
        finish(console, "Give a discount: $2.00 off, once");
        EVENTUALLY_CONTAINS(console.text("tabBody"), "Discount applied");
        console.beginFix("remove-discount");
        finish(console, "Remove the discount");
        QCOMPARE(office.stripe.all("coupons").first().value("amount_off"), 200);
        QCOMPARE(office.fresh(sub).value("discounts"), QJsonArray());

        console.beginFix("move-billing-date");
        finish(console, "Move the billing date");
        QCOMPARE(office.fresh(sub).value("status"), "trialing");
    }
};

const bool customerFixesAdded = addToSuite<CustomerFixesTest>("customer_fixes");

} // namespace billhook::test

#include "customer_fixes_test.moc"
