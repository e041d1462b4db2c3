#include "base/json.h"
#include "billing/apps_file.h"
#include "billing/plan_item.h"
#include "billing/refunds.h"
#include "tests/support/suite.h"

namespace billhook::test {

class PlanAndRefundsTest : public QObject {
    Q_OBJECT

    static Payment charge(const QString& intent, qint64 refunded)
    {
        Payment charge;
        charge.kind = Kind::Charge;
        charge.id = "ch_" + intent;
        charge.paymentId = intent;
        charge.amountRefunded = refunded;
        return charge;
    }

    static Payment refund(const QString& intent, qint64 amount, const QString& status)
    {
        Payment refund;
        refund.kind = Kind::Refund;
        refund.id = "re_" + intent + status;
        refund.paymentId = intent;
        refund.amount = Money{amount, "usd"};
        refund.status = status;
        return refund;
    }

    /// A price whose id begins with `metered` is metered.
    static QString planAmong(const QStringList& priceIds, const App* app)
    {
        QList<SubscriptionItem> items;
        for (const QString& id : priceIds) {
            Price& price = items.emplace_back().price;
            price.id = id;
            price.metered = id.startsWith(u"metered");
        }
        Catalog catalog;
        catalog.apps = app ? Apps{*app} : Apps();
        return planItemOf(items, app, catalog)->price.id;
    }

private slots:
    void aChargeAndItsRefundsTellOfTheSameMoney()
    {
        QCOMPARE(refundedIn({charge("a", 300)}), 300);
        QCOMPARE(refundedIn({charge("a", 0), refund("a", 300, "succeeded")}), 300);
        QCOMPARE(refundedIn({charge("a", 500), refund("a", 300, "succeeded")}), 500);
        QCOMPARE(refundedParts({charge("a", 500), refund("a", 300, "succeeded")}).value("ch_a"), 200);
    }

    void onlyAFailedOrCancelledRefundDoesNotCount()
    {
        QCOMPARE(
            refundedIn({refund("a", 1, "pending"), refund("a", 20, "failed"), refund("a", 300, "canceled")}),
            1);
    }

    void oneChargesRefundDoesNotStandForAnothers()
    {
        QCOMPARE(refundedIn({charge("a", 300), charge("b", 0), refund("b", 200, "succeeded")}), 500);
    }

    void thePlanIsTheHighestTierThenWhatIsNoExtraThenWhatIsNotMetered()
    {
        const App app = readApps(parseJsonObject(R"({"apps": [{
            "id": "shop", "tiers": [{"id": "free"}, {"id": "basic"}, {"id": "top"}],
            "plans": [{"id": "basic", "tier": "basic", "price": "basic"}, {"id": "top", "tier": "top", "price": "top"}],
            "packs": [{"id": "pack", "price": "pack", "adds": {"pages": 1}}]}]})"))
                            .first();
        QCOMPARE(planAmong({"unknown", "basic", "top", "pack"}, &app), "top");
        QCOMPARE(planAmong({"pack", "unknown"}, &app), "unknown");
        QCOMPARE(planAmong({"metered", "first", "second"}, nullptr), "first");
    }
};

const bool planAndRefundsAdded = addToSuite<PlanAndRefundsTest>("plan_and_refunds");

} // namespace billhook::test

#include "plan_and_refunds_test.moc"
