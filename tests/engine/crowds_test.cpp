#include "mirror/customer_summaries.h"
#include "mirror/import.h"
#include "mirror/summary_round.h"
#include "tests/support/scratch.h"
#include "tests/support/stripe_json.h"
#include "tests/support/suite.h"

#include <random>

namespace billhook::test {

/// Very much about one subscription, customer or user.
class CrowdsTest : public QObject {
    Q_OBJECT

    static void import(Scratch& scratch, const Events& events)
    {
        const QString file = scratch.writeFile("events.jsonl", jsonLines(events));
        const Clock clock = [&] { return scratch.now; };
        const ImportReport report = importFiles(scratch.db(), {file}, clock, noProgress);
        QCOMPARE(report.problemLines(), {});
        refreshSummaries(scratch.db(), scratch.now);
    }

    /// Each change comes in the same second.
    static Story storyOfQuantities(const QList<int>& quantities, Shape shape)
    {
        Story story("quantities", shape);
        story.customer("metrics");
        Billed sub = story.subscribe(0, "price_metrics_pro");
        for (const int quantity : quantities)
            story.change(60, sub, [&](Billed& changed) { changed.lines[0].quantity = quantity; });
        return story;
    }

    /// Computes what is due, lets `meanwhile` happen, and only then stores it.
    static void refreshAround(Scratch& scratch, const std::function<void()>& meanwhile)
    {
        store::Database& db = scratch.db();
        store::claimExpiredSummaries(db);
        QList<store::WriteStep> steps;
        db.read([&] {
            SummaryRound round(db, scratch.now);
            round.add(store::dueSummaries(db, scratch.now, 1).first());
            steps = round.steps();
        });
        meanwhile();
        db.writeInTurns(steps.size(), [&](qsizetype i) { steps[i](db); });
        refreshSummaries(db, scratch.now);
    }

private slots:
    void updatesOfOneSecondEndWithTheLast_data()
    {
        QTest::addColumn<QList<int>>("quantities");
        const auto row = [](const char* name, int count, int (*quantityAt)(int)) {
            QList<int> quantities;
            for (int i = 1; i <= count; ++i)
                quantities << quantityAt(i);
            QTest::newRow(name) << quantities;
        };
        row("7 rising", 7, [](int i) { return i + 1; });
        row("40 rising", 40, [](int i) { return i + 1; });
        row("150 rising", 150, [](int i) { return i + 1; });
        row("41 to and fro", 41, [](int i) { return 1 + i % 2; });
        row("40 that end where they began", 40, [](int i) { return 1 + i * 3 % 5; });
    }

    void updatesOfOneSecondEndWithTheLast()
    {
        QFETCH(QList<int>, quantities);
        for (const Shape shape : {Shape::Current, Shape::Legacy}) {
            Events events = storyOfQuantities(quantities, shape).events;
            std::shuffle(events.begin(), events.end(),
                         std::mt19937(quantities.size() + static_cast<int>(shape)));
            Scratch scratch;
            import(scratch, events);
            QCOMPARE(scratch.dump("SELECT quantity FROM subscriptions", 1),
                     {QString::number(quantities.last())});
            QCOMPARE(scratch.dump("SELECT id FROM objects WHERE tied IS NOT NULL", 1), {});
        }
    }

    void aGapInALongChainIsAFindingUntilItIsFilled()
    {
        QList<int> quantities(30);
        std::iota(quantities.begin(), quantities.end(), 2);
        Events events = storyOfQuantities(quantities, Shape::Current).events;
        const QJsonObject missed = events.takeAt(15);
        Scratch scratch;
        import(scratch, events);
        QVERIFY(std::ranges::count(scratch.findings(), FindingKind::OrderUnsure, &Finding::kind) == 1);
        import(scratch, {missed});
        QVERIFY(std::ranges::count(scratch.findings(), FindingKind::OrderUnsure, &Finding::kind) == 0);
        QCOMPARE(scratch.dump("SELECT quantity FROM subscriptions", 1), {"31"});
    }

    void aCustomerWithManySubscriptionsIsStoredWhole()
    {
        Story story("agency");
        story.customer("metrics");
        QList<Billed> subs;
        while (subs.size() < 250)
            subs << story.subscribe(0, "price_metrics_pro");
        Scratch scratch;
        import(scratch, std::exchange(story.events, {}));
        story.end(day, subs[120]);
        import(scratch, story.events);
        QCOMPARE(scratch.db().integer("SELECT COUNT(*) FROM subscriptions WHERE state = 'active'"), 249);
        QCOMPARE(scratch.db().integer("SELECT SUM(mrr) FROM mrr_spans WHERE ends IS NULL"), 249 * 900);
    }

    void everyCustomerOfAUserFollowsTheOneThatPays()
    {
        Story story("many customers");
        while (story.events.size() < 450)
            story.customer("metrics");
        Scratch scratch;
        import(scratch, std::exchange(story.events, {}));
        const auto onTeam = [&] {
            return scratch.db().integer("SELECT COUNT(*) FROM customers WHERE tier = 'team'");
        };
        story.subscribe(0, "price_metrics_team", {{"metadata", QJsonObject()}});
        import(scratch, std::exchange(story.events, {}));
        QCOMPARE(onTeam(), 450);

        story.send(
            day, "customer.updated",
            merged(story.buyer, {{"metadata", QJsonObject{{"app_id", "metrics"}, {"user_id", "another"}}}}));
        import(scratch, story.events);
        QCOMPARE(onTeam(), 1);
    }

    void aChangeWhileASummaryIsComputedIsNotLost()
    {
        Story story("racing");
        story.customer("saas1");
        Billed sub = story.subscribe(0, "price_s1_baby_month");
        Scratch scratch;
        const auto store = [&](const Events& events) {
            scratch.db().write([&] { ingestAll(scratch.db(), events, {scratch.now}); });
        };
        store(std::exchange(story.events, {}));
        // The customer is not known to depend on its product yet.
        refreshAround(scratch, [&] {
            QJsonObject product = exampleCatalog()[3].toObject();
            product["metadata"] = QJsonObject{{"app_id", "saas1"}, {"tier", "pro"}};
            story.send(hour, "product.updated", productJson(product));
            store(std::exchange(story.events, {}));
        });
        QCOMPARE(scratch.dump("SELECT tier FROM customers", 1), {"pro"});

        story.update(2 * hour, sub, {{"description", "Renamed"}});
        store(std::exchange(story.events, {}));
        refreshAround(scratch, [&] {
            story.end(day, sub);
            store(story.events);
        });
        QCOMPARE(scratch.dump("SELECT tier FROM customers", 1), {"free"});
    }
};

const bool crowdsAdded = addToSuite<CrowdsTest>("crowds");

} // namespace billhook::test

#include "crowds_test.moc"
