#include "fixes/migration/run.h"
#include "tests/support/office.h"
#include "tests/support/proxy.h"
#include "tests/support/suite.h"

#include <csignal>

namespace billhook::test {

class PriceMigrationTest : public QObject {
    Q_OBJECT

    /// Subscribers to Pro at $9.00, a price of $12.00 to move them to, and a proxy before Stripe.
    struct Case {
        explicit Case(int subscribers)
        {
            for (int i = 0; i < subscribers; ++i)
                subs << office.stripe.subscribe(QString("u%1").arg(i));
            office.run({"sync"});
            office.variables = connectedTo(proxy.serverPort());
        }

        QString makePrice(int amount, const QString& interval)
        {
            return textAt(
                office.stripe.post(
                    "prices", {{"product", office.stripe.get("prices/price_metrics_pro").value("product")},
                               {"currency", "usd"},
                               {"unit_amount", amount},
                               {"recurring", QJsonObject{{"interval", interval}}}}),
                "id");
        }

        QStringList command(const QStringList& more = {}) const
        {
            return QStringList{"fix", "migrate-price", "price_metrics_pro", "--to",
                               to,    "--reason",      "new prices"}
                   + more;
        }

        QJsonObject run(const QStringList& more = {}, int status = 0) const
        {
            return office.run(command(more), status).object();
        }

        /// What each subscription's next renewal is charged, in the order of `subs`.
        QList<int> renewals()
        {
            office.renew(subs.last());
            QList<int> amounts;
            for (const QJsonObject& sub : std::as_const(subs)) {
                const QJsonObject invoice = office.latestInvoice(sub);
                amounts << (invoice["billing_reason"] == "subscription_cycle" ? invoice["amount_paid"].toInt()
                                                                              : -1);
            }
            return amounts;
        }

        Office office;
        Proxy proxy{office.stripe.port()};
        QList<QJsonObject> subs;
        QString to = makePrice(1200, "month");
    };

    static bool isScheduleWrite(const http::Request& request)
    {
        return request.method == "POST" && request.path.startsWith("/v1/subscription_schedules");
    }

    static QStringList reasonsIn(const QJsonObject& json)
    {
        QStringList reasons;
        for (const QJsonValue one : json["left_out"].toArray())
            reasons << one["reason"].toString();
        return reasons;
    }

private slots:
    void thePreviewHasTheMrrAndWhoIsLeftOutAndEachRenewalIsAsItSaid()
    {
        Case c(5);
        OfflineStripe& stripe = c.office.stripe;
        const auto path = [&](int i) { return "subscriptions/" + textAt(c.subs[i], "id"); };
        stripe.post("coupons", {{"id", "HALF"}, {"percent_off", 50}, {"duration", "forever"}});
        stripe.post(path(1), {{"discounts", QJsonArray{QJsonObject{{"coupon", "HALF"}}}}});
        c.office.apply({"change-quantity", textAt(c.subs[2], "id"), "--quantity", "3"});
        c.office.apply({"change-plan", textAt(c.subs[3], "id"), "--plan", "team", "--at-period-end"});
        // The workspace is not told of this.
        stripe.post(path(4), {{"cancel_at_period_end", true}});

        c.proxy.requests.clear();
        const QJsonObject preview = c.run();
        COMPARE_KEYS(preview["mrr"][0].toObject(), {{"currency", "usd"},
                                                    {"before", 900 + 450 + 2700},
                                                    {"after", 1200 + 600 + 3600},
                                                    {"change", 1350}});
        QCOMPARE(reasonsIn(preview), QStringList({"cancelling", "other_change"}));
        QCOMPARE(notesIn(preview).count("portal"), 1);
        for (const http::Request& request : std::as_const(c.proxy.requests))
            QVERIFY2(request.method == "GET" && !request.path.startsWith("/v1/subscriptions/"),
                     qPrintable(request.path));

        // Long after a single fix's preview would have expired.
        stripe.advance(1);
        const qsizetype invoices = stripe.all("invoices").size();
        COMPARE_KEYS(c.run({"--yes", "--expect", textAt(preview, "preview")}),
                     {{"done", true}, {"moved", 3}});
        QCOMPARE(stripe.all("invoices").size(), invoices);
        QCOMPARE(c.office.audit().size(), 2 + 3);
        COMPARE_KEYS(c.run({"--yes"}), {{"done", true}, {"moved", 0}, {"already_moved", 3}});
        QCOMPARE(c.renewals(), QList({1200, 600, 3600, 2900, -1}));
    }

    void foundersAndOtherCurrenciesStay()
    {
        Case c(0);
        c.office.subscribe("scout", "u1", "price_analyst_founder");
        const QJsonObject founders =
            c.office.preview({"migrate-price", "price_analyst_founder", "--to", c.to});
        QCOMPARE(reasonsIn(founders), {"founder"});
        QCOMPARE(founders["moves"], QJsonArray());

        c.office.stripe.post("prices/price_metrics_pro",
                             {{"currency_options", QJsonObject{{"eur", QJsonObject{{"unit_amount", 800}}}}}});
        c.office.subscribe("metrics", "u2", "price_metrics_pro", {{"currency", "eur"}});
        QCOMPARE(reasonsIn(c.run()), {"other_currency"});
        c.office.stripe.post("prices/" + c.to, {{"currency_options",
                                                 QJsonObject{{"eur", QJsonObject{{"unit_amount", 1100}}}}}});
        COMPARE_KEYS(c.run().value("mrr")[0].toObject(),
                     {{"currency", "eur"}, {"before", 800}, {"after", 1100}});
    }

    void withNoScheduleThePriceChangesNowAndNothingIsProrated()
    {
        Case c(2);
        c.office.stripe.advance(10);
        COMPARE_KEYS(c.run({"--no-schedule", "--yes"}), {{"moved", 2}});
        QCOMPARE(itemsOf(c.office.fresh(c.subs[0])), {"1 " + c.to});
        QCOMPARE(c.office.stripe.all("subscription_schedules").size(), 0);
        QCOMPARE(c.renewals(), QList({1200, 1200}));
    }

    void aNewIntervalNeedsAScheduleAndSomePricesWillNotDo()
    {
        Case c(1);
        const auto refusal = [&](const QStringList& more) {
            return c.office.refusal(QStringList{"migrate-price", "price_metrics_pro", "--to"} + more);
        };
        c.to = c.makePrice(12000, "year");
        VERIFY_CONTAINS(refusal({c.to, "--no-schedule"}), "needs a schedule");
        VERIFY_CONTAINS(refusal({"price_metrics_pro"}), "are the same");
        VERIFY_CONTAINS(refusal({"price_analyst_2025"}), "no longer sold");
        VERIFY_CONTAINS(refusal({"price_none"}), "no price price_none");
        VERIFY_CONTAINS(refusal({c.to, "--expect", "0123"}), "changed since the preview");
        QCOMPARE(c.office.audit(), QJsonArray());

        COMPARE_KEYS(c.run({"--yes"}).value("mrr")[0].toObject(), {{"before", 900}, {"after", 1000}});
        QCOMPARE(c.renewals(), {12000});
    }

    void aKilledRunGoesOn_data()
    {
        // Each move is two writes: one makes the schedule, and one adds its phase.
        QTest::addColumn<int>("lastWrite");
        QTest::addColumn<bool>("reachesStripe");
        QTest::addColumn<int>("daysUntilNextRun");
        QTest::newRow("before a schedule is made") << 3 << false << 0;
        QTest::newRow("with a bare schedule") << 3 << true << 0;
        QTest::newRow("with a bare schedule, days later") << 3 << true << 2;
        QTest::newRow("before the answer to its phase") << 4 << true << 0;
    }

    void aKilledRunGoesOn()
    {
        QFETCH(int, lastWrite);
        QFETCH(bool, reachesStripe);
        QFETCH(int, daysUntilNextRun);
        Case c(3);
        const QStringList confirmed{"--yes", "--expect", textAt(c.run(), "preview")};
        int writes = 0;
        c.proxy.meddle = [&](const http::Request& request, const auto& forward) -> std::optional<QByteArray> {
            if (!isScheduleWrite(request))
                return forward();
            const bool isLast = writes + 1 == lastWrite;
            const QByteArray answer = isLast && !reachesStripe ? QByteArray() : forward();
            ++writes;
            return isLast ? std::nullopt : std::optional(answer);
        };
        CliProcess process(c.office.folder(), c.command(confirmed), c.office.variables);
        QVERIFY(QTest::qWaitFor([&] { return writes == lastWrite; }, 60'000));
        QCOMPARE(interruptedMigrations(c.office.scratch.db()).size(), 0);
        process.kill();
        QCOMPARE(process.exitStatus(), -1);
        c.proxy.meddle = {};
        QCOMPARE(interruptedMigrations(c.office.scratch.db()),
                 QList({PriceMigration{"price_metrics_pro", c.to}}));

        if (daysUntilNextRun > 0)
            c.office.stripe.advance(daysUntilNextRun);
        const int before = lastWrite / 2;
        COMPARE_KEYS(
            c.run(confirmed),
            {{"done", true}, {"already_moved", before}, {"moved", 3 - before}, {"failed", QJsonArray()}});
        QCOMPARE(interruptedMigrations(c.office.scratch.db()).size(), 0);
        const QJsonArray log = c.office.audit();
        QCOMPARE(
            std::count_if(log.begin(), log.end(), [](const QJsonValue& e) { return e["result"] == "done"; }),
            3);
        QCOMPARE(c.office.stripe.all("subscription_schedules").size(), 3);
        QCOMPARE(c.renewals(), QList({1200, 1200, 1200}));
        QCOMPARE(c.office.stripe.all("invoices").size(), 6);
    }

    void controlCStopsBetweenTwo()
    {
        Case c(3);
        CliProcess process(c.office.folder(), c.command({"--yes", "--json"}), c.office.variables);
        bool isSignalled = false;
        c.proxy.meddle = [&](const http::Request& request, const auto& forward) -> std::optional<QByteArray> {
            if (isScheduleWrite(request) && !std::exchange(isSignalled, true))
                ::kill(static_cast<pid_t>(process.processId()), SIGINT);
            return forward();
        };
        QCOMPARE(process.exitStatus(), 1);
        COMPARE_KEYS(process.json().object(), {{"done", false}, {"moved", 1}, {"not_reached", 2}});
        QCOMPARE(interruptedMigrations(c.office.scratch.db()).size(), 1);
    }

    void eachIsCheckedAtItsTurnAndAFailureStopsNoOther()
    {
        Case c(3);
        const QJsonArray order = c.run().value("moves").toArray();
        const QString last = order[2]["subscription_id"].toString();
        bool hasRefused = false;
        c.proxy.meddle = [&](const http::Request& request, const auto& forward) -> std::optional<QByteArray> {
            if (!isScheduleWrite(request) || std::exchange(hasRefused, true))
                return forward();
            c.office.stripe.post("subscriptions/" + last, {{"cancel_at_period_end", true}});
            return stripeError(400, {{"message", "Not this one."}});
        };
        const QJsonObject outcome = c.run({"--yes"}, 1);
        COMPARE_KEYS(outcome, {{"done", false}, {"moved", 1}});
        QCOMPARE(outcome["failed"].toArray().size(), 1);
        QCOMPARE(outcome["failed"][0]["subscription_id"], order[0]["subscription_id"]);
        VERIFY_CONTAINS(outcome["failed"][0]["message"].toString(), "Not this one.");
        QCOMPARE(reasonsIn(outcome), {"cancelling"});
        COMPARE_KEYS(c.run({"--yes"}), {{"done", true}, {"moved", 1}, {"already_moved", 1}});
    }
};

const bool priceMigrationAdded = addToSuite<PriceMigrationTest>("price_migration");

} // namespace billhook::test

#include "price_migration_test.moc"
