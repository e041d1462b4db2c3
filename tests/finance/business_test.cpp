#include "tests/finance/figures.h"
#include "tests/support/small_business.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// Every figure is worked out here, from the list in small_business.h, and must come out the same whether the
/// account was followed from its first day or synced today.
class BusinessTest : public QObject {
    Q_OBJECT

    static constexpr qint64 yearly = 833;     // 10000 / 12 = 833.33
    static constexpr qint64 quarterly = 1999; // 2 × 2999 / 3 = 1999.33
    static constexpr qint64 tiered = 5 * 1000 + 3 * 750;
    static constexpr qint64 coupon = 2000 - 500;
    static constexpr qint64 dinar = 10'417; // 125000 / 12 = 10416.67
    static constexpr qint64 steady = yearly + quarterly + tiered + coupon;

    QJsonObject report(const QString& name, qint64 at = businessToday, const QStringList& more = {})
    {
        QFETCH_GLOBAL(bool, isSyncedToday);
        return reportOf(isSyncedToday ? m_synced : m_followed, name, at, more);
    }

    Scratch m_followed;
    Scratch m_synced;

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<bool>("isSyncedToday");
        QTest::newRow("followed") << false;
        QTest::newRow("synced today") << true;
    }

    void initTestCase()
    {
        m_followed.deliver(businessEvents());
        m_synced.deliver(businessObjects());
    }

    void mrrIsByCurrencyAppAndPlan()
    {
        const QJsonObject mrr = report("mrr");
        QCOMPARE(columnsOf(mrr["currencies"], {"currency", "mrr", "subscriptions"}),
                 (QStringList{rowOf("kwd", {dinar, 1}), rowOf("usd", {steady + 2000 + 2000, 6})}));
        QCOMPARE(columnsOf(mrr["apps"], {"app_id", "currency", "mrr"}),
                 (QStringList{rowOf("notes kwd", {dinar}), rowOf("notes usd", {steady + 2000 + 2000})}));
        QCOMPARE(columnsOf(mrr["plans"], {"plan", "mrr"}),
                 sorted({rowOf("price_yearly", {yearly}), rowOf("price_quarterly", {quarterly}),
                         rowOf("price_tiered", {tiered}), rowOf("price_basic", {coupon + 2000 + 2000}),
                         rowOf("price_dinar", {dinar})}));
        QCOMPARE(mrr["unvalued"], QJsonArray());
        QCOMPARE(report("mrr", businessToday, {"--app", "trips"}).value("currencies"), QJsonArray());

        // On day 20 the trial does not count, and the upgrade has not come.
        QCOMPARE(
            columnsOf(report("mrr", 20 * day).value("currencies"), {"currency", "mrr"}),
            (QStringList{"isk 150000", "jpy 3500", rowOf("kwd", {dinar}), rowOf("usd", {steady + 2000})}));
    }

    void movementsLeadFromOpeningToClosing()
    {
        const QJsonObject movements = report("movements");
        QCOMPARE(columnsOf(movements["months"], {"currency", "month", "opening", "new", "expansion",
                                                 "contraction", "churn", "reactivation", "closing"}),
                 (QStringList{rowOf("isk 2026-03", {0, 150'000, 0, 0, 0, 0, 150'000}),
                              rowOf("isk 2026-04", {150'000, 0, 0, 0, 0, 0, 150'000}),
                              rowOf("isk 2026-05", {150'000, 0, 0, 0, -150'000, 0, 0}),
                              rowOf("jpy 2026-03", {0, 3500, 0, 0, 0, 0, 3500}),
                              rowOf("jpy 2026-04", {3500, 0, 0, 0, -3500, 0, 0}),
                              rowOf("jpy 2026-05", {0, 0, 0, 0, 0, 0, 0}),
                              rowOf("kwd 2026-03", {0, dinar, 0, 0, 0, 0, dinar}),
                              rowOf("kwd 2026-04", {dinar, 0, 0, 0, 0, 0, dinar}),
                              rowOf("kwd 2026-05", {dinar, 0, 0, 0, 0, 0, dinar}),
                              rowOf("usd 2026-03", {0, steady + 2000, 3000, 0, 0, 0, steady + 5000}),
                              rowOf("usd 2026-04", {steady + 5000, 2000, 0, 0, -5000, 0, steady + 2000}),
                              rowOf("usd 2026-05", {steady + 2000, 0, 0, 0, 0, 2000, steady + 4000})}));

        // One of five customers, and 5000 of 16582, which is 30.153%.
        QCOMPARE(
            columnsOf(movements["churn"], {"currency", "month", "customers", "customer_churn", "gross_churn"})
                .filter("usd"),
            (QStringList{"usd 2026-03 0 null null", "usd 2026-04 5 20 30.15", "usd 2026-05 5 0 0"}));

        QFETCH_GLOBAL(bool, isSyncedToday);
        QCOMPARE(encoded(movements).contains("periods of invoice lines"), isSyncedToday);
    }

    void revenueIsByMonth()
    {
        const qint64 march = 10'800 + 5998 + 7250 + 1500 + 2000 + 1549;
        const qint64 april = 7571 + 1500 + 2000 + 5000;
        const qint64 mayPaid = 1500 + 2000 + 2000;
        QStringList rows =
            columnsOf(report("revenue").value("months"), {"currency", "month", "invoiced", "tax", "collected",
                                                          "refunded", "credited", "written_off"});
        rows.removeIf([](const QString& row) { return row.endsWith(" 0 0 0 0 0 0"); });
        QCOMPARE(rows, (QStringList{rowOf("isk 2026-03", {150'000, 0, 150'000, 0, 0, 0}),
                                    rowOf("isk 2026-04", {150'000, 0, 0, 0, 0, 0}),
                                    rowOf("isk 2026-05", {0, 0, 0, 0, 0, 150'000}),
                                    rowOf("jpy 2026-03", {3500, 0, 3500, 0, 0, 0}),
                                    rowOf("kwd 2026-03", {125'000, 0, 125'000, 0, 0, 0}),
                                    rowOf("kwd 2026-04", {0, 0, 0, 0, 5000, 0}),
                                    rowOf("usd 2026-03", {march, 800, march, 0, 0, 0}),
                                    rowOf("usd 2026-04", {april, 0, april - 500, 1000, 0, 0}),
                                    rowOf("usd 2026-05", {mayPaid + 7750, 0, mayPaid, 0, 0, 0})}));
    }

    void agingIsOfWhatWasOpenThen()
    {
        const auto aging = [&](qint64 at) {
            return columnsOf(report("aging", at).value("currencies"),
                             {"currency", "buckets.current", "buckets.1-30", "buckets.31-60", "buckets.61-90",
                              "buckets.90+"});
        };
        const qint64 noon = 12 * hour;
        QCOMPARE(aging(34 * day), QStringList());
        QCOMPARE(aging(36 * day + noon - 1), {"usd 1500 0 0 0 0"});
        QCOMPARE(aging(36 * day + noon), {"usd 0 1500 0 0 0"});
        QCOMPARE(aging(61 * day), {"isk 0 150000 0 0 0"});
        // The invoice of day 63.
        QCOMPARE(aging(94 * day + noon - 1), {"usd 0 7750 0 0 0"});
        QCOMPARE(aging(94 * day + noon), {"usd 0 0 7750 0 0"});
        QCOMPARE(aging(153 * day + noon), {"usd 0 0 0 7750 0"});
        QCOMPARE(aging(154 * day + noon), {"usd 0 0 0 0 7750"});
    }

    void failedPaymentsAreFollowedToTheirEnd()
    {
        QStringList rows =
            columnsOf(report("recovery").value("months"), {"currency", "month", "failed", "recovered",
                                                           "recovered_amount", "open_amount", "lost_amount"});
        rows.removeIf([](const QString& row) { return row.endsWith(" 0 0 0 0 0"); });
        QCOMPARE(rows, (QStringList{"isk 2026-04 1 0 0 0 150000", "usd 2026-04 1 1 1500 0 0",
                                    "usd 2026-05 1 0 0 7750 0"}));
    }

    void aFigureOpensItsRows()
    {
        QCOMPARE(columnsOf(report("movements", businessToday, {"--rows", "churn"}).value("rows"),
                           {"id", "amount"}),
                 (QStringList{"sub_krona_7 -150000", "sub_upgrade_10 -5000", "sub_yen_5 -3500"}));
        QCOMPARE(columnsOf(report("revenue", businessToday, {"--rows", "refunded"}).value("rows"),
                           {"customer_id", "amount"}),
                 {"cus_quarterly 1000"});
    }

    void invoicesAreFilteredAndTotalled()
    {
        const auto listed = [&](const QStringList& filter) {
            return columnsOf(
                outputOf(m_followed.workspace().folder(), QStringList{"list", "invoices"} + filter).array(),
                {"id"});
        };
        QCOMPARE(listed({"--month", "2026-04", "--currency", "USD", "--min", "20", "--max", "75.70"}),
                 (QStringList{"in_trial_39", "in_upgrade_41"}));
        QCOMPARE(listed({"--since", "2026-03-11", "--until", "2026-03-11"}), {"in_upgrade_10"});
        QCOMPARE(
            listed({"--since", "2026-03-12", "--until", "2026-03-12", "--time-zone", "Pacific/Auckland"}),
            {"in_upgrade_10"});
        VERIFY_CONTAINS(errorOf([&] { listed({"--min", "50", "--max", "5"}); }), "more than --max");
        VERIFY_CONTAINS(errorOf([&] { listed({"--currency", "dollars"}); }), "three letters");
        // Amounts are in each currency's own units.
        QCOMPARE(listed({"--min", "125", "--max", "1500", "--status", "paid"}),
                 (QStringList{"in_dinar_6", "in_krona_7"}));
    }

    void monthsAreCutInTheStatedZone()
    {
        // The last hour of March in UTC is already April in Berlin.
        Scratch scratch;
        Story story("zone");
        story.customer("notes");
        Billed first = story.bill(31 * day - hour, story.subscribe(31 * day - hour, "price_notes_monthly"),
                                  "subscription_create");
        story.pay(31 * day - hour, first);
        scratch.deliver(story.events);
        for (const auto& [name, key] : {std::pair("revenue", "invoiced"), std::pair("movements", "new")}) {
            QCOMPARE(columnsOf(reportOf(scratch, name, 40 * day).value("months"), {"month", key}),
                     (QStringList{"2026-03 1200", "2026-04 0"}));
            const QJsonObject berlin = reportOf(scratch, name, 40 * day, {"--time-zone", "Europe/Berlin"});
            QCOMPARE(columnsOf(berlin["months"], {"month", key}), {"2026-04 1200"});
            QCOMPARE(berlin["time_zone"], "Europe/Berlin");
        }
        VERIFY_CONTAINS(errorOf([&] {
                            reportOf(scratch, "mrr", 0, {"--time-zone", "Mars/Olympus"});
                        }),
                        "Mars/Olympus");
    }

    void founderPricesAreComparedWithList()
    {
        Scratch scratch;
        Story story("founders");
        for (const char* price : {"price_desk_founder", "price_desk_founder", "price_desk_monthly"}) {
            story.customer("scout");
            story.subscribe(0, price);
        }
        story.customer("trips");
        story.subscribe(0, "price_trips_early");
        scratch.deliver(story.events);
        // $10 and $24.99 a year are 83 and 208 cents a month.
        QCOMPARE(columnsOf(reportOf(scratch, "founders", day).value("prices"),
                           {"app_id", "subscriptions", "mrr", "list_mrr", "monthly_cost"}),
                 (QStringList{rowOf("scout", {2, 6998, 9998, 3000}), rowOf("trips", {1, 83, 208, 125})}));
    }

    void aPriceThatCannotBeValuedIsListed()
    {
        Scratch scratch;
        Story story("unvalued");
        story.customer("notes");
        QJsonObject subscription = story.json(story.unseen(0, {Line{"price_without_tiers"}}));
        const QJsonObject price = merged(priceJson("price_without_tiers"),
                                         {{"unit_amount", QJsonValue()}, {"billing_scheme", "tiered"}});
        const QJsonObject item =
            merged(subscription.value("items")["data"][0].toObject(), {{"price", price}});
        subscription["items"] = QJsonObject{{"data", QJsonArray{item}}};
        story.send(0, "customer.subscription.created", subscription);
        scratch.deliver(story.events);
        const QJsonObject mrr = reportOf(scratch, "mrr", day);
        QCOMPARE(columnsOf(mrr["unvalued"], {"price_id"}), {"price_without_tiers"});
        VERIFY_CONTAINS(mrr["notes"][0].toString(), "leaves out 1 subscription");
    }
};

const bool businessAdded = addToSuite<BusinessTest>("business");

} // namespace billhook::test

#include "business_test.moc"
