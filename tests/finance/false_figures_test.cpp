#include "tests/finance/figures.h"
#include "tests/support/quill.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// What looks like churn, a failure or a refund, and is none. Stories begin on 1 March.
class FalseFiguresTest : public QObject {
    Q_OBJECT

    struct Books {
        Books()
        {
            quill::addTo(scratch);
            story.customer("quill");
        }

        Billed paid(qint64 at, const Billed& subscription, const QString& reason = "subscription_cycle")
        {
            Billed invoice = story.bill(at, subscription, reason);
            story.pay(at, invoice);
            return invoice;
        }

        QJsonObject report(const QString& name, qint64 at, const QStringList& more = {})
        {
            scratch.deliver(std::exchange(story.events, {}));
            return reportOf(scratch, name, at, more);
        }

        QStringList movements(qint64 at)
        {
            return columnsOf(report("movements", at)["months"],
                             {"month", "new", "expansion", "contraction", "churn", "reactivation"});
        }

        QStringList exceptions()
        {
            return columnsOf(report("exceptions", 300 * day)["exceptions"], {"kind", "id"});
        }

        Scratch scratch{Scratch::Stock::Empty};
        Story story{"figures"};
    };

    static QJsonObject periodOf(qint64 from, qint64 until)
    {
        return {{"period", QJsonObject{{"start", start + from}, {"end", start + until}}}};
    }

    static QJsonObject discountsOf(qint64 amount)
    {
        return {{"discount_amounts", QJsonArray{QJsonObject{{"discount", "di_1"}, {"amount", amount}}}}};
    }

    static QJsonObject charge(const QString& id, const QJsonObject& fields)
    {
        return merged({{"id", "ch_" + id},
                       {"object", "charge"},
                       {"created", start + day},
                       {"payment_intent", "pi_" + id},
                       {"amount", 10'000},
                       {"currency", "usd"},
                       {"status", "succeeded"}},
                      fields);
    }

    static QJsonObject refund(const QString& id, qint64 at, qint64 amount)
    {
        return merged(charge(id, {}), {{"id", QString("re_%1_%2").arg(id).arg(at)},
                                       {"object", "refund"},
                                       {"created", start + at},
                                       {"amount", amount}});
    }

private slots:
    void aReplacedSubscriptionIsAChange_data()
    {
        QTest::addColumn<qint64>("ended");
        QTest::addColumn<qint64>("begun");
        QTest::addColumn<QString>("april");
        QTest::newRow("seconds later") << 40 * day << 40 * day + 5 << "2026-04 0 3000 0 0 0";
        QTest::newRow("the new one first") << 40 * day + hour << 40 * day << "2026-04 0 3000 0 0 0";
        QTest::newRow("over a day later") << 40 * day << 41 * day + 1 << "2026-04 0 0 0 -1000 4000";
        QTest::newRow("in the next month") << 31 * day - 5 << 31 * day + 5 << "2026-04 0 0 0 0 4000";
    }

    void aReplacedSubscriptionIsAChange()
    {
        QFETCH(qint64, ended);
        QFETCH(qint64, begun);
        QFETCH(QString, april);
        Books books;
        Billed old = books.story.subscribe(0, {quill::basic()});
        books.story.end(ended, old);
        books.story.subscribe(begun, {quill::pro()});
        QCOMPARE(books.movements(50 * day).last(), april);
    }

    void seatsInAnotherCurrencyGoByTheInvoicedUnit()
    {
        Books books;
        Line inKronor = quill::basic(2);
        inKronor.lineFields = {{"amount", 22'000}, {"currency", "sek"}};
        Billed subscription = books.story.subscribe(0, {inKronor}, {{"currency", "sek"}});
        books.paid(0, subscription, "subscription_create");
        books.story.change(10 * day, subscription, [](Billed& changed) { changed.lines[0].quantity = 5; });
        QCOMPARE(books.movements(20 * day), QStringList{"2026-03 22000 33000 0 0 0"});
        QCOMPARE(books.scratch.db().integer("SELECT amount FROM subscriptions WHERE currency = 'sek'"),
                 55'000);
    }

    void aPlansPriceRespectsPackagesAndTiers()
    {
        Books books;
        const QJsonObject transform{{"divide_by", 10}, {"round", "up"}};
        const QJsonArray tiers{QJsonObject{{"up_to", 5}, {"unit_amount", 1000}},
                               QJsonObject{{"up_to", QJsonValue()}, {"unit_amount", 100}}};
        const Line packaged{"price_packaged", 25, {{"transform_quantity", transform}}};
        const Line tiered{"price_tiered", 8, {{"tiers_mode", "graduated"}, {"unit_amount", QJsonValue()}}};
        books.story.events << merged(quill::priceOf(tiered), {{"tiers", tiers}});
        books.story.subscribe(0, {packaged});
        books.story.subscribe(1, {tiered});
        books.scratch.deliver(books.story.events);
        QCOMPARE(books.scratch.db().all("SELECT amount FROM subscriptions ORDER BY created", {},
                                        &store::Row::integer),
                 QList<qint64>({3 * 1500LL, 5 * 1000LL + 3 * 100LL}));
    }

    void whatCannotBeValuedKeepsItsLastValue()
    {
        Books books;
        Billed subscription = books.story.subscribe(0, {quill::basic()});
        const Line tiered{"price_tiered", 9, {{"billing_scheme", "tiered"}, {"unit_amount", QJsonValue()}}};
        books.story.change(10 * day, subscription, [&](Billed& changed) { changed.lines = {tiered}; });
        QCOMPARE(books.movements(20 * day), QStringList{"2026-03 1000 0 0 0 0"});
        VERIFY_CONTAINS(QJsonDocument(books.report("mrr", 20 * day)).toJson(), "with its value from before");
    }

    void aCouponTakesOnlyFromTheLinesThatItLowered()
    {
        Books books;
        Line spared = quill::pro();
        Line lowered = quill::basic();
        spared.lineFields = discountsOf(0);
        lowered.lineFields = discountsOf(500);
        const QJsonObject coupon{
            {"id", "half"}, {"object", "coupon"}, {"duration", "forever"}, {"percent_off", 50}};
        const Billed subscription =
            books.story.subscribe(0, {spared, lowered}, {{"discounts", QJsonArray{"di_1"}}});
        books.story.send(0, "customer.discount.created",
                         {{"id", "di_1"},
                          {"object", "discount"},
                          {"customer", books.story.buyer["id"]},
                          {"subscription", subscription.id},
                          {"coupon", coupon},
                          {"start", start}});
        books.paid(0, subscription, "subscription_create");
        QCOMPARE(books.movements(20 * day), QStringList{"2026-03 4500 0 0 0 0"});
    }

    void fromInvoicesEachItemLastsItsOwnPeriod()
    {
        Books books;
        Line year = quill::yearly();
        year.lineFields = periodOf(0, 365 * day);
        Billed subscription = books.story.unseen(0, {year, quill::basic()});
        books.paid(0, subscription, "subscription_create");
        subscription.lines = {quill::basic()};
        books.paid(month, subscription);
        subscription.lines = {year};
        books.story.send(100 * day, "customer.subscription.updated", books.story.json(subscription));
        // The monthly item was last billed up to 30 April.
        QCOMPARE(books.movements(110 * day), QStringList({"2026-03 4333 0 0 0 0", "2026-04 0 0 -1000 0 0",
                                                          "2026-05 0 0 0 0 0", "2026-06 0 0 0 0 0"}));
    }

    void fromInvoicesACustomersDiscountEndsWithItsLastUse()
    {
        Books books;
        Line lowered = quill::pro();
        lowered.lineFields = discountsOf(2000);
        Billed subscription = books.story.unseen(0, {lowered});
        books.paid(0, subscription, "subscription_create");
        subscription.lines = {quill::pro()};
        books.paid(month, subscription);
        books.story.send(70 * day, "customer.subscription.updated", books.story.json(subscription));
        const QJsonObject coupon{
            {"id", "half"}, {"object", "coupon"}, {"duration", "forever"}, {"percent_off", 50}};
        books.story.events << QJsonObject{{"id", "di_1"},     {"object", "discount"},
                                          {"deleted", true},  {"customer", books.story.buyer["id"]},
                                          {"coupon", coupon}, {"start", start}};
        QCOMPARE(books.movements(75 * day).first(), "2026-03 2000 2000 0 0 0");
    }

    void aFailedFirstDebitWasNeverMrr()
    {
        Books books;
        Billed subscription = books.story.subscribe(0, {quill::pro()});
        Billed first = books.story.bill(0, subscription, "subscription_create");
        books.story.invoiceEvent(4 * day, "voided", first, {{"status", "void"}});
        QCOMPARE(books.movements(20 * day), QStringList());

        Billed renewal = books.story.renew(35 * day, subscription);
        books.story.pay(35 * day, renewal);
        QCOMPARE(books.movements(40 * day), QStringList({"2026-03 0 0 0 0 0", "2026-04 4000 0 0 0 0"}));
    }

    void aClearingDebitIsNeitherFailedNorOverdue()
    {
        Books books;
        Billed subscription = books.story.subscribe(0, {quill::pro()});
        Billed invoice = books.story.bill(0, subscription);
        books.story.invoiceEvent(0, "finalized", invoice, {{"status", "open"}, {"attempt_count", 1}});
        books.story.send(
            0, "charge.pending",
            charge("debit",
                   {{"customer", books.story.buyer["id"]}, {"amount", 4000}, {"status", "pending"}}));
        const auto aging = [&] {
            return books.report("aging", 5 * day)["currencies"][0]["buckets"].toObject();
        };
        QCOMPARE(columnsOf(books.report("recovery", 5 * day)["months"], {"failed"}), QStringList());
        QCOMPARE(books.exceptions(), QStringList());
        COMPARE_KEYS(aging(), {{"current", 4000}, {"1-30", 0}});

        books.story.invoiceEvent(4 * day, "payment_failed", invoice, {});
        QCOMPARE(columnsOf(books.report("recovery", 5 * day)["months"], {"failed"}), QStringList{"1"});
        QCOMPARE(books.exceptions(), QStringList{"overdue " + invoice.id});
        COMPARE_KEYS(aging(), {{"current", 0}, {"1-30", 4000}});
    }

    void onlyMoneyThatWentBackIsRefunded()
    {
        Books books;
        const auto tell = [&](qint64 at, const QString& type, const QJsonObject& object) {
            books.story.send(at, type, object);
        };
        // 60 of 100 were captured, and 5 of those were refunded.
        tell(day, "refund.created", refund("part", day, 4000));
        tell(2 * day, "refund.created", refund("part", 2 * day, 500));
        tell(2 * day, "charge.refunded",
             charge("part", {{"amount_captured", 6000}, {"amount_refunded", 4500}}));
        // An authorization that was never captured.
        tell(day, "charge.refunded",
             charge("released", {{"captured", false}, {"refunded", true}, {"amount_refunded", 10'000}}));
        // In the current API, half was captured, and all of that was refunded.
        tell(day, "refund.created", refund("half", day, 5000));
        tell(day, "charge.refunded",
             charge("half", {{"amount_captured", 5000}, {"amount_refunded", 5000}, {"refunded", true}}));
        tell(day, "charge.refunded", charge("bounced", {{"amount_refunded", 70}}));
        tell(3 * day, "refund.failed", merged(refund("bounced", day, 70), {{"status", "failed"}}));
        QCOMPARE(columnsOf(books.report("revenue", 20 * day)["months"], {"refunded"}), QStringList{"5500"});
    }

    void aPaymentAfterTheEndIsAnExceptionUntilItIsRefunded()
    {
        Books books;
        Billed subscription = books.story.subscribe(0, {quill::pro()});
        books.paid(0, subscription, "subscription_create");
        Billed late = books.story.renew(month, subscription);
        books.story.decline(month + hour, late);
        books.story.end(month + 7 * day, subscription);
        late.fields["payment_intent"] = "pi_late";
        books.story.pay(month + 8 * day, late);
        QCOMPARE(books.exceptions(), QStringList{"paid_without_access " + late.id});

        books.story.send(month + 9 * day, "refund.created", refund("late", month + 9 * day, 3000));
        QCOMPARE(books.exceptions(), QStringList());
    }
};

const bool falseFiguresAdded = addToSuite<FalseFiguresTest>("false_figures");

} // namespace billhook::test

#include "false_figures_test.moc"
