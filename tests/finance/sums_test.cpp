#include "tests/finance/figures.h"
#include "tests/support/http_client.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// Over eighteen months of a sandbox's random history.
class SumsTest : public QObject {
    Q_OBJECT

    using Totals = QMap<QString, qint64>;

    static Totals totalsIn(const QJsonValue& rows, const char* key)
    {
        Totals totals;
        for (const QJsonValue row : rows.toArray())
            totals[row["currency"].toString()] += row[key].toInteger();
        totals.removeIf([](const Totals::iterator& total) { return *total == 0; });
        return totals;
    }

    static Totals totalsAt(OfflineStripe& stripe, const QString& status, const char* key)
    {
        QJsonArray invoices;
        for (const QJsonObject& invoice : stripe.all("invoices", {{"status", status}}))
            invoices << invoice;
        return totalsIn(invoices, key);
    }

    static QJsonObject report(const Scratch& scratch, const QString& name, const QStringList& more = {})
    {
        return outputOf(scratch.workspace().folder(), QStringList{"report", name, "--months", "24"} + more)
            .object();
    }

    static void checkMovements(const QJsonArray& months, const Totals& mrrNow)
    {
        QVERIFY(months.size() >= 12);
        Totals carried;
        for (const QJsonValue month : months) {
            qint64& running = carried[month["currency"].toString()];
            QCOMPARE(month["opening"].toInteger(), running);
            for (const char* gain : {"new", "expansion", "reactivation"}) {
                QVERIFY(month[gain].toInteger(-1) >= 0);
                running += month[gain].toInteger();
            }
            for (const char* loss : {"contraction", "churn"}) {
                QVERIFY(month[loss].toInteger(1) <= 0);
                running += month[loss].toInteger();
            }
            QCOMPARE(month["closing"].toInteger(), running);
        }
        carried.removeIf([](const Totals::iterator& total) { return *total == 0; });
        QCOMPARE(carried, mrrNow);
    }

    static void checkAging(const QJsonValue& aging, const Totals& open)
    {
        QCOMPARE(totalsIn(aging, "total"), open);
        for (const QJsonValue row : aging.toArray()) {
            qint64 sum = 0;
            for (const QJsonValue bucket : row["buckets"].toObject())
                sum += bucket.toInteger();
            QCOMPARE(sum, open.value(row["currency"].toString()));
        }
    }

private slots:
    void everyMonthAddsUp_data()
    {
        QTest::addColumn<int>("seed");
        for (const QString& seed : qEnvironmentVariable("BILLHOOK_TEST_SEEDS", "1,2,3").split(','))
            QTest::addRow("seed %d", seed.toInt()) << seed.toInt();
    }

    void everyMonthAddsUp()
    {
        QFETCH(int, seed);
        Scratch followed(Scratch::Stock::Apps);
        CliProcess server(followed.workspace().folder(), {"serve", "--port", "0"},
                          {{"STRIPE_WEBHOOK_SECRET", testSecret}});
        OfflineStripe stripe({"--customers", "80", "--seed", QString::number(seed), "--webhook-url",
                              loopback(server.waitForPort()).toString() + "/stripe/webhook"});
        const QString last = stripe.get("events", {{"limit", 1}}).value("data")[0]["id"].toString();
        QTRY_VERIFY_WITH_TIMEOUT(!followed.show(last).isEmpty(), 300'000);
        Scratch synced(Scratch::Stock::Apps);
        outputOf(synced.workspace().folder(), {"sync"}, connectedTo(stripe.port()));

        const Totals open = totalsAt(stripe, "open", "amount_remaining");
        const Totals paid = totalsAt(stripe, "paid", "amount_paid");
        for (const Scratch* scratch : {&followed, &synced}) {
            const Totals mrrNow = totalsIn(report(*scratch, "mrr").value("currencies"), "mrr");
            for (const char* zone : {"UTC", "Pacific/Auckland"})
                checkMovements(report(*scratch, "movements", {"--time-zone", zone}).value("months").toArray(),
                               mrrNow);
            checkAging(report(*scratch, "aging").value("currencies"), open);
            QJsonArray ofInvoices;
            for (const QJsonValue row :
                 report(*scratch, "revenue", {"--rows", "collected"}).value("rows").toArray()) {
                if (!row["id"].toString().startsWith("cs_"))
                    ofInvoices << row;
            }
            QCOMPARE(totalsIn(ofInvoices, "amount"), paid);
        }

        // What is made out from invoices is what the events told.
        const QStringList keys{"currency", "month", "mrr"};
        QCOMPARE(columnsOf(report(synced, "mrr").value("months"), keys),
                 columnsOf(report(followed, "mrr").value("months"), keys));
    }
};

const bool sumsAdded = addToSuite<SumsTest>("sums");

} // namespace billhook::test

#include "sums_test.moc"
