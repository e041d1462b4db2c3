#include "mirror/exports/export_amounts.h"
#include "mirror/import.h"
#include "tests/support/offline_stripe.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

namespace billhook::test {

class DashboardExportsTest : public QObject {
    Q_OBJECT

    static inline const QString header =
        "id,Customer ID,Customer Name,Product ID,Plan,Quantity,Interval,Amount,Currency,Status,"
        "Current Period Start (UTC),Current Period End (UTC),Cancel At Period End\n";
    static inline const QString row = "sub_1,cus_1,Zoë,prod_1,price_metrics_pro,1,month,1200.50,usd,active,"
                                      "2026-03-01 09:00,2026-04-01 09:00,false\n";

    static QString rowWith(const QString& before, const QString& after)
    {
        return QString(row).replace(before, after);
    }

    static ImportReport import(Scratch& scratch, const QByteArray& file)
    {
        return importFiles(scratch.db(), {scratch.writeFile("export.csv", file)},
                           [&] { return scratch.now; });
    }

    static ImportReport importRows(Scratch& scratch, const QString& rows)
    {
        return import(scratch, (header + rows).toUtf8());
    }

    static Subscription subscriptionIn(Scratch& scratch)
    {
        const std::optional<Version> newest = store::findNewest(scratch.db(), "sub_1");
        return newest ? std::get<Subscription>(newest->object) : Subscription();
    }

    static qint64 mrrIn(const Scratch& scratch, const QString& at = "2026-03-15")
    {
        const QJsonDocument report = outputOf(scratch.workspace().folder(), {"report", "mrr", "--at", at});
        return report["currencies"][0]["mrr"].toInteger();
    }

private slots:
    void howeverASpreadsheetSavedItItSaysTheSame_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QByteArray>("encoding");
        const QString clean = header + row;
        const auto add = [](const char* name, const QString& text, const QByteArray& encoding = "UTF-8") {
            QTest::newRow(name) << text << encoding;
        };
        const auto dated = [&](const QString& start, const QString& end) {
            return QString(clean).replace("2026-03-01 09:00", start).replace("2026-04-01 09:00", end);
        };
        add("as Stripe gives it", clean);
        add("German Excel",
            dated("01.03.2026 09:00", "01.04.26 09:00:00")
                .replace(',', ';')
                .replace("1200.50", "1.200,5")
                .replace("false", "FALSCH")
                .replace("\n", "\r\n"),
            "ISO-8859-1");
        add("American Excel", dated("3/1/26 9:00 AM", "4/1/2026 9:00").replace("1200.50", "\"$1,200.50\""));
        add("British Excel", dated("01/03/2026 09:00", "01/04/2026 09:00").replace("false", "FALSE"));
        add("Unicode text", QString(clean).replace(',', '\t'), "UTF-16LE");
        add("months by name", dated("1-Mar-26 9:00", "\"April 1, 2026 9:00 am\""));
        add("serial numbers", dated("46082.375", "46113.375"));
        add("offsets", dated("2026-03-01T10:00:00+01:00", "2026-04-01T09:00:00Z"));
        add("another zone", dated("2026-03-01 10:00", "2026-04-01 11:00").replace("UTC", "Europe/Berlin"));
        add("a title, and a repeat",
            "sep=,\nSubscriptions\n\n" + header.toUpper() + row + header.toUpper() + row);
    }

    void howeverASpreadsheetSavedItItSaysTheSame()
    {
        QFETCH(QString, text);
        QFETCH(QByteArray, encoding);
        Scratch scratch(Scratch::Stock::Empty);
        const ImportReport report = import(scratch, QStringEncoder(encoding.constData())(text));
        QCOMPARE(report.problemLines(), {});
        QCOMPARE(report.applied, 1);
        const Subscription subscription = subscriptionIn(scratch);
        QCOMPARE(subscription.items.size(), 1);
        QCOMPARE(subscription.items[0].price.unitAmount, 120'050);
        QCOMPARE(subscription.items[0].period,
                 (Period{fromIso("2026-03-01T09:00:00"), fromIso("2026-04-01T09:00:00")}));
        QVERIFY(!subscription.cancelAtPeriodEnd);
        COMPARE_KEYS(scratch.show("cus_1"), {{"name", "Zoë"}});
    }

    void anAmountIsExactOrRefused()
    {
        const auto read = [](const char* cell, const char* currency, std::optional<QChar> mark = {}) {
            return minorUnitsInCell(cell, currency, mark).value_or("refused");
        };
        QCOMPARE(read("0,25", "eur"), "25");
        QCOMPARE(read("1 200,5 €", "eur"), "120050");
        QCOMPARE(read("0.005", "usd"), "0.5");
        QCOMPARE(read("1,000", "usd"), "100000");
        QCOMPARE(read("3,512", "jpy"), "3512");
        QCOMPARE(read("3500.00", "jpy"), "3500");
        QCOMPARE(read("1.250", "kwd"), "1250");
        QCOMPARE(read("1,234", "usd", u'.'), "123400");
        for (const char* cell : {"1,234", "1,2,3", "-5", "n/a", "1.2E+03", "99999999999999999999"})
            QCOMPARE(read(cell, "usd"), "refused");
    }

    void customersAndSubscriptionsGiveAccessInEitherOrder()
    {
        const QByteArray customers =
            "id,Email,Name,Plan,user_id (metadata)\ncus_1,z@x.example,Zoë Full,,007\n";
        const QByteArray subscriptions = (header + row).toUtf8();
        for (const QByteArrayList& files :
             {QByteArrayList{customers, subscriptions}, QByteArrayList{subscriptions, customers}}) {
            Scratch scratch;
            for (const QByteArray& file : files)
                QCOMPARE(import(scratch, file).applied, 1);
            COMPARE_KEYS(scratch.access("metrics", "007", toUnix(*fromIso("2026-03-15")) - start),
                         {{"tier", "pro"}});
            COMPARE_KEYS(scratch.show("cus_1"), {{"name", "Zoë Full"}});
            QCOMPARE(import(scratch, subscriptions).summary(), "Import finished: 1 already known.");

            outputOf(scratch.workspace().folder(), {"purge", "cus_1", "--reason", "Asked", "--yes"});
            QCOMPARE(import(scratch, customers).summary(), "Import finished: 1 already known.");
            COMPARE_KEYS(scratch.show("cus_1"), {{"name", QJsonValue()}});
        }
    }

    void theLaterExportCountsAndJsonOutranksAny()
    {
        Scratch scratch(Scratch::Stock::Empty);
        importRows(scratch, row);
        for (const QString status : {"past_due", "unpaid", "paused", "trialing"}) {
            importRows(scratch, rowWith("active", status));
            QCOMPARE(subscriptionIn(scratch).status, status);
        }
        QCOMPARE(importRows(scratch, row).repeats, 1);
        QCOMPARE(importRows(scratch, rowWith("2026-", "2025-")).stale, 1);
        QCOMPARE(subscriptionIn(scratch).status, "trialing");
        outputOf(scratch.workspace().folder(), {"rebuild"});
        QCOMPARE(subscriptionIn(scratch).status, "trialing");

        import(scratch, encoded({{"id", "sub_1"}, {"object", "subscription"}, {"customer", "cus_1"}, {
                                     "status",
                                     "active"
                                 }}));
        QCOMPARE(importRows(scratch, rowWith("2026-", "2027-")).stale, 1);
    }

    void anExportDoesNotRewriteTheHistoryThatEventsTell()
    {
        Scratch scratch;
        Story s("history");
        const QString customerId = s.customer("metrics");
        Billed subscription = s.subscribe(0, "price_metrics_pro");
        s.changePrice(20 * day, subscription, "price_metrics_team");
        scratch.deliver(s.events);
        const qint64 before = mrrIn(scratch, iso(10 * day));
        QVERIFY(before > 0 && mrrIn(scratch, iso(25 * day)) > before);

        const QString later =
            QString("%1,%2,,,price_metrics_team,1,month,,usd,active,%3,,false\n")
                .arg(s.json(subscription).value("id").toString(), customerId, iso(90 * day));
        QCOMPARE(importRows(scratch, later).stale, 1);
        QCOMPARE(mrrIn(scratch, iso(10 * day)), before);
    }

    void mrrFollowsItemsQuantitiesAndPeriods_data()
    {
        QTest::addColumn<QString>("rows");
        QTest::addColumn<qint64>("mrr");
        QTest::addColumn<QString>("warning");
        const auto of = [](const QString& id, const QString& terms) {
            return rowWith("sub_1", id).replace("price_metrics_pro,1,month,1200.50", terms);
        };
        const auto add = [](const char* name, const QString& rows, qint64 mrr, const QString& warning = {}) {
            QTest::newRow(name) << rows << mrr << warning;
        };
        add("two items", of("sub_1", "price_a,1,month,10") + of("sub_1", "price_b,1,month,5"), 1500);
        add("amounts for one", of("sub_1", "price_a,1,month,10") + of("sub_2", "price_a,3,month,10"), 4000);
        add("amounts for all", of("sub_1", "price_a,2,month,20") + of("sub_2", "price_a,3,month,30"), 5000);
        add("no telling which", of("sub_1", "price_a,3,month,10"), 3000, "price of one unit");
        add("every three months", of("sub_1", "price_a,1,month,30").replace("04-01", "06-01"), 1000);
        add("no plan", of("sub_1", ",,,"), 0, "no Plan");
        add("no amount", of("sub_1", "price_a,1,month,"), 0, "no Amount");
    }

    void mrrFollowsItemsQuantitiesAndPeriods()
    {
        QFETCH(QString, rows);
        QFETCH(qint64, mrr);
        QFETCH(QString, warning);
        Scratch scratch(Scratch::Stock::Empty);
        const ImportReport report = importRows(scratch, rows);
        QCOMPARE(report.problemLines().size(), warning.isEmpty() ? 0 : 1);
        VERIFY_CONTAINS(report.problemLines().value(0), warning);
        QCOMPARE(mrrIn(scratch), mrr);
    }

    void aBadRowIsNamedAndTheRestAreKept()
    {
        for (const auto& [bad, problem] : QList<std::pair<QString, QString>>{
                 {rowWith("active", "fine"), "Status is \"fine\""},
                 {rowWith("2026-04-01", "2026-04-31"), "Current Period End is \"2026-04-31 09:00\""},
                 {rowWith("cus_1", ""), "Customer ID must be an id"},
                 {rowWith("Zoë", "Zoë, Z"), "it has 14 cells"},
                 {rowWith(",false\n", ""), "the file ends in the middle"}}) {
            Scratch scratch(Scratch::Stock::Empty);
            const ImportReport report = importRows(scratch, rowWith("sub_1", "sub_2") + bad);
            QCOMPARE(report.applied, 1);
            VERIFY_CONTAINS(report.problemLines().value(0), "export.csv:3: " + problem);
        }
    }

    void whatASpreadsheetHasSpoiltIsLeftOutWithAWarning()
    {
        Scratch scratch(Scratch::Stock::Empty);
        const ImportReport report =
            import(scratch, "id,Created (UTC),user_id (metadata)\ncus_1,3/4/2026,1.23457E+17\n");
        QCOMPARE(report.warnings.size(), 2);
        COMPARE_KEYS(scratch.show("cus_1"), {{"created", QJsonValue()}, {"user_id", QJsonValue()}});
        QCOMPARE(import(scratch, "ID,USER_ID (METADATA)\ncus_2,u_2\n").warnings.size(), 1);
        QCOMPARE(recordOf(store::findNewest(scratch.db(), "cus_2")->object).userId, "u_2");
    }

    void aMissingProductIsNamed()
    {
        Scratch scratch(Scratch::Stock::Empty);
        const ImportReport report = importRows(scratch, rowWith("prod_1", ""));
        QCOMPARE(report.warnings.size(), 1);
        VERIFY_CONTAINS(report.problemLines().join('\n'), "export again with Product and Product ID");
    }

    void anyOtherTableGetsOneLineOnWhatToDo()
    {
        const QString yearly =
            rowWith("month", "year").replace("2026-03-01", "3/4/2026").replace("2026-04-01", "3/4/2027");
        for (const auto& [file, advice] : QList<std::pair<QByteArray, QString>>{
                 {"id,Amount Due,Customer,Number\nin_1,9.00,cus_1,A-1\nin_2,9.00,cus_1,A-2\n",
                  "export of invoices"},
                 {"id;Amount;Amount Refunded;Customer ID\n;9;0;cus_1\n", "export of payments"},
                 {"id,Type,Source,Amount,Fee,Net\n", "export of balance"},
                 {"automatic_payout_id,gross,reporting_category\npo_1,9,charge\n", "payouts"},
                 {"id,email,tier\nu_1,a@x.example,pro\nu_2,b@x.example,pro\n", "users table is linked"},
                 {"id,Customer Email,Status\nsub_1,a@x.example,active\n", "again with: Customer ID, Plan"},
                 {(header + yearly).toUtf8(), "line 2: 3/4/2027 09:00 could have the day or the month first"},
                 {"PK\x03\x04 xl/workbook.xml", "save it as CSV"}}) {
            Scratch scratch(Scratch::Stock::Empty);
            const ImportReport report = import(scratch, file);
            QCOMPARE(report.summary(), "Import finished: 1 unreadable.");
            VERIFY_CONTAINS(report.problemLines().first(), advice);
        }
    }

    void inAFolderOfEventsOnlyStripesTablesCount()
    {
        Scratch scratch(Scratch::Stock::Empty);
        QDir().mkpath(scratch.path("all"));
        scratch.writeFile("all/customer.json", encoded({{"id", "cus_1"}, {"object", "customer"}}));
        scratch.writeFile("all/subscriptions.csv", (header + row).toUtf8());
        scratch.writeFile("all/users.csv", "id,tier\nu_1,pro\n");
        scratch.writeFile("all/invoices.csv", "id,Total\nin_1,9\n");
        const ImportReport report =
            importFiles(scratch.db(), {scratch.path("all")}, [&] { return scratch.now; });
        QCOMPARE(report.summary(), "Import finished: 2 applied.");
        QCOMPARE(report.warnings.size(), 1);
    }
};

const bool dashboardExportsAdded = addToSuite<DashboardExportsTest>("dashboard_exports");

} // namespace billhook::test

#include "dashboard_exports_test.moc"
