#include "queries/filter.h"
#include "queries/periods.h"
#include "tests/support/office.h"
#include "tests/support/suite.h"

namespace billhook::test {

class FiltersTest : public QObject {
    Q_OBJECT

    /// The user of each listed row, sorted.
    static QString usersIn(const Office& office, const QString& command)
    {
        QStringList users;
        for (const QJsonValue row : office.run(command.split(' ')).array()) {
            const QString customer = row["customer_id"].toString(row["id"].toString());
            users << office.run({"show", customer})["user_id"].toString();
        }
        users.sort();
        return users.join(' ');
    }

    static QString misuse(const Office& office, const QStringList& command)
    {
        CliProcess process(office.folder(), command);
        return process.exitStatus() == 2 ? process.err() : "not refused";
    }

    static void expireCard(Office& office, const QJsonObject& subscription, QDate month)
    {
        const QJsonObject card =
            office.stripe.all("payment_methods", {{"customer", subscription["customer"]}}).first();
        office.stripe.post("payment_methods/" + textAt(card, "id"),
                           {{"card", QJsonObject{{"exp_month", month.month()}, {"exp_year", month.year()}}}});
    }

private slots:
    void aPeriodIsWholeDaysInItsZone_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("wanted");
        const auto row = [](const char* name, const char* wanted) { QTest::newRow(name) << name << wanted; };
        // In Berlin it is already 1 March, and summer time begins on the 29th.
        row("today", "2026-02-28T23:00:00Z 2026-03-01T22:59:59Z");
        row("next-7-days", "2026-02-28T23:00:00Z 2026-03-08T22:59:59Z");
        row("last-7-days", "2026-02-21T23:00:00Z open");
        row("last-2-hours", "2026-02-28T21:30:00Z open");
        row("this-month", "2026-02-28T23:00:00Z 2026-03-31T21:59:59Z");
        row("last-month", "2026-01-31T23:00:00Z 2026-02-28T22:59:59Z");
        row("by-next-month", "open 2026-04-30T21:59:59Z");
        row("past", "open 2026-02-28T23:30:00Z");
        row("2026-01-05..2026-01-06", "2026-01-04T23:00:00Z 2026-01-06T22:59:59Z");
        row("..2026-01-06", "open 2026-01-06T22:59:59Z");
        for (const char* wrong :
             {"..", "soon", "next-0-days", "next-99999999999-days", "2026-02-30", "2026-01-01..x"})
            row(wrong, "none");
    }

    void aPeriodIsWholeDaysInItsZone()
    {
        QFETCH(QString, name);
        QFETCH(QString, wanted);
        const auto period = periodNamed(name, *fromIso("2026-02-28T23:30:00Z"), QTimeZone("Europe/Berlin"));
        const auto text = [](MaybeInstant at) { return at ? toIso(*at) : "open"; };
        QCOMPARE(period ? text(period->start) + ' ' + text(period->end) : "none", wanted);
    }

    void aCardLastsThroughItsMonth()
    {
        const auto months = [](const char* period) {
            return queryOf({store::Table::Customers, {{"card-expires", period}}}, *fromIso("2026-03-15"),
                           QTimeZone("Asia/Tokyo"))
                .billing.cardExpiry.value();
        };
        QCOMPARE(months("past").last, QDate(2026, 2, 1));
        QCOMPARE(months("by-next-month").last, QDate(2026, 4, 1));
        QCOMPARE(months("this-month"), store::MonthRange({QDate(2026, 3, 1), QDate(2026, 3, 1)}));
    }

    void theQueueCountsJustTheRowsThatItLeadsTo()
    {
        Office office;
        const auto subscribe = [&](const char* user, const QJsonObject& more = {}) {
            return office.subscribe("metrics", user, "price_metrics_pro", more);
        };
        const QJsonObject owing = subscribe("owing");
        const QJsonObject recovered = subscribe("recovered");
        const QJsonObject disputing = subscribe("disputing");
        office.useCard(recovered, "pm_card_chargeCustomerFail");
        office.useCard(disputing, "pm_card_createDispute");
        office.failRenewal(owing);
        office.stripe.advance(9); // past two more tries, and on a day with none
        office.useCard(recovered, "pm_card_visa");
        office.stripe.post("invoices/" + textAt(office.latestInvoice(recovered), "id") + "/pay");

        const QJsonObject soon = subscribe("soon", {{"trial_period_days", 7}});
        const QDate today = toUtc(fromUnix(soon["created"].toInteger())).date();
        subscribe("later", {{"trial_period_days", 9}});
        expireCard(office, subscribe("expiring"), today.addMonths(1));
        expireCard(office, subscribe("lasting", {{"cancel_at_period_end", true}}), today.addMonths(2));
        const QJsonObject gone = subscribe("gone", {{"cancel_at_period_end", true}});
        expireCard(office, gone, today);
        office.stripe.remove("subscriptions/" + textAt(gone, "id"));
        office.run({"sync"});

        const QJsonObject queue = office.run({"queue"}).object();
        for (const auto& [item, user] :
             {std::pair("disputes_due", "disputing"), std::pair("failed_payments", "owing"),
              std::pair("trials_ending", "soon"), std::pair("cards_expiring", "expiring")}) {
            QCOMPARE(usersIn(office, queue[item]["command"].toString()), user);
            QCOMPARE(queue[item]["count"], 1);
        }
        QCOMPARE(queue["findings"]["count"], office.run({"list", "findings"}).array().size());
        QVERIFY(office.run({"list", "payments", "--status", "failed"}).array().size() > 2);

        for (const QString table : {"customers", "subscriptions"}) {
            QCOMPARE(usersIn(office, "list " + table + " --cancelling"), "lasting");
            QCOMPARE(usersIn(office, "list " + table + " --card-expires next-month"), "expiring");
            QCOMPARE(usersIn(office, "list " + table + " --period-end next-9-days"), "later soon");
            QCOMPARE(usersIn(office, "list " + table + " --until " + today.addDays(-1).toString(Qt::ISODate)),
                     "disputing owing recovered");
        }
        QCOMPARE(usersIn(office, "list payments --created today"), "expiring gone lasting recovered");
        QCOMPARE(usersIn(office, "list disputes --respond-by next-60-days"), "disputing");
        QCOMPARE(usersIn(office, "list disputes --respond-by past"), "");
        office.apply({"note", textAt(soon, "customer")});
        QCOMPARE(usersIn(office, "list audit --created today"), "soon");
        QCOMPARE(usersIn(office, "list audit --created last-month"), "");
    }

    void aSavedFilterMovesOnWithTheClock()
    {
        Office office;
        office.subscribe("metrics", "soon", "price_metrics_pro", {{"trial_period_days", 3}});
        office.subscribe("metrics", "later", "price_metrics_pro", {{"trial_period_days", 12}});
        office.run({"filter", "save", "subscriptions", "trials", "--status", "active"});
        office.run({"filter", "save", "subscriptions", "Trials", "--status", "trialing", "--period-end",
                    "next-7-days"});
        QCOMPARE(office.run({"filter", "list"}).array().size(), 1);
        QCOMPARE(usersIn(office, "list subscriptions --filter trials"), "soon");
        QCOMPARE(usersIn(office, "list subscriptions --filter Trials --period-end next-30-days"),
                 "later soon");
        office.stripe.advance(6);
        office.run({"sync"});
        QCOMPARE(usersIn(office, "list subscriptions --filter Trials"), "later");
        QCOMPARE(office.run({"export", "subscriptions", "--filter", "Trials", "--out",
                             office.scratch.path("t.csv")})["rows"],
                 1);

        VERIFY_CONTAINS(failureOf(office.folder(), {"list", "customers", "--filter", "Trials"}),
                        "no saved filter");
        VERIFY_CONTAINS(
            failureOf(office.folder(), {"filter", "remove", "subscriptions", "Trials", "--read-only"}),
            "read-only");
        office.run({"filter", "remove", "subscriptions", "TRIALS"});
        QCOMPARE(office.run({"filter", "list"}).array().size(), 0);
    }

    void whatCannotBeAFilterIsRefused()
    {
        const Office office;
        VERIFY_CONTAINS(misuse(office, {"list", "invoices", "--cancelling"}),
                        "only for customers, subscriptions");
        VERIFY_CONTAINS(misuse(office, {"list", "findings", "--since", "2026-01-01"}), "not for findings");
        VERIFY_CONTAINS(misuse(office, {"list", "customers", "--created", "soon"}), "must be a period");
        VERIFY_CONTAINS(misuse(office, {"list", "customers", "--period-end", "2026-02-01..2026-01-01"}),
                        "ends before");
        VERIFY_CONTAINS(misuse(office, {"filter", "save", "customers", "x", "--search", "Ada"}), "--search");
        VERIFY_CONTAINS(failureOf(office.folder(), {"filter", "save", "customers", "x"}), "nothing to save");
        VERIFY_CONTAINS(
            failureOf(office.folder(), {"filter", "save", "customers", QString(61, 'x'), "--cancelling"}),
            "up to 60");
    }
};

const bool filtersAdded = addToSuite<FiltersTest>("filters");

} // namespace billhook::test

#include "filters_test.moc"
