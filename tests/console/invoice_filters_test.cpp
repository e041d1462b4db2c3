#include "tests/console/console.h"

namespace billhook::test {

class InvoiceFiltersTest : public QObject {
    Q_OBJECT

    Scratch m_scratch;

private slots:
    /// Invoices of $9.00, $29.00, $1,800.00 and ¥3,500.
    void initTestCase()
    {
        Story story("totals");
        story.customer("metrics");
        for (const Line& line : {Line{"price_metrics_pro"}, Line{"price_metrics_team"},
                                 Line{"price_metrics_pro", 200}, Line{"price_s1_premium_jpy"}})
            story.bill(0, story.subscribe(0, QList{line}), "subscription_create");
        m_scratch.deliver(story.events);
    }

    void anAmountIsReadAsItsLanguageWritesIt_data()
    {
        QTest::addColumn<QString>("language");
        QTest::addColumn<QString>("least");
        QTest::addColumn<QString>("most");
        QTest::addColumn<QString>("count");
        const auto row = [](const char* language, const char* least, const char* most, const char* count) {
            QTest::addRow("%s %s to %s", language, least, most) << language << least << most << count;
        };
        row("en", "9.01", "", "3");
        row("en", "", "29.", "2");
        row("en", "1,000", "1,800.00", "1");
        row("de", "1.000", "", "2");
        row("de", "9,01", "1.800,00", "2");
        row("vi", "", "1.000", "2");
    }

    void anAmountIsReadAsItsLanguageWritesIt()
    {
        QFETCH(QString, language);
        QFETCH(QString, least);
        QFETCH(QString, most);
        QFETCH(QString, count);
        Workspace::open(m_scratch.workspace().folder()).saveListener({.port = 0});
        ui::Preferences().setLanguage(named<Language>(language).value());
        const Console console(m_scratch, Console::Start::AsLeft);
        console.click("goto-invoices");
        EVENTUALLY_EQUAL(console.text("count"), "4");
        console.fill("leastTotal", least);
        console.fill("mostTotal", most);
        EVENTUALLY(console.isLoaded());
        QCOMPARE(console.text("count"), count);
        QVERIFY(!console.shows("totalProblem"));
    }

    void whatIsNoAmountIsSaidAndFiltersNothing()
    {
        const Console console(m_scratch);
        console.click("goto-invoices");
        console.fill("leastTotal", "12,5");
        QCOMPARE(console.text("totalProblem"),
                 QString("“At least” is not applied. Write it as in 1,250.50."));
        EVENTUALLY(console.isLoaded());
        QCOMPARE(console.text("count"), "4");

        console.fill("leastTotal", "30");
        console.fill("mostTotal", "20");
        VERIFY_CONTAINS(console.text("totalProblem"), "more than the second");
        console.click("nextStep");
        EVENTUALLY_EQUAL(console.text("count"), "4");
        QVERIFY(console.text("leastTotal").isEmpty() && !console.shows("totalProblem"));
    }

    void aCurrencyNarrowsTheList()
    {
        const Console console(m_scratch);
        console.click("goto-invoices");
        console.choose("currency", "JPY");
        EVENTUALLY_EQUAL(console.text("count"), "1");
        QCOMPARE(console.cell(0, "Total"), "¥3,500");
    }
};

const bool invoiceFiltersAdded = addToSuite<InvoiceFiltersTest>("invoice_filters");

} // namespace billhook::test

#include "invoice_filters_test.moc"
