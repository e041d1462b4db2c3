#include "tests/finance/figures.h"
#include "tests/support/small_business.h"
#include "tests/support/suite.h"

#include "finance/pdf_page.h"
#include "finance/report_file.h"
#include "finance/table_export.h"
#include "mirror/customer_summaries.h"

#include <QDir>

namespace billhook::test {

/// The files are read back by other people's programs.
class ExportsTest : public QObject {
    Q_OBJECT

    QString save(const QStringList& command, const QString& name)
    {
        outputOf(m_scratch.workspace().folder(), command + QStringList{"--out", m_scratch.path(name)});
        return m_scratch.path(name);
    }

    Scratch m_scratch;
    const QStringList m_formulas{"=1+1", "+1", "-1", "@SUM(A1)"};

private slots:
    void initTestCase()
    {
        Story story("formulas");
        for (const QString& name : m_formulas)
            story.customer("trips", {{"name", name}});
        m_scratch.deliver(businessEvents() + story.events);
    }

    void csvKeepsTextAsTextAndAmountsAsNumbers()
    {
        const QString customers = contentOf(save({"export", "customers", "--app", "trips"}, "customers.csv"));
        for (const QString& name : m_formulas)
            VERIFY_CONTAINS(customers, '\'' + name + ',');

        const QByteArray movements =
            contentOf(save({"report", "movements", "--at", iso(businessToday)}, "m.csv"));
        QVERIFY(movements.startsWith("\xEF\xBB\xBF"
                                     "Currency,Month (UTC),Opening,New,"));
        for (const char* row :
             {"USD,Apr 2026,165.82,20.00,0.00,0.00,-50.00,0.00,135.82\r\n",
              "JPY,Apr 2026,3500,0,0,0,-3500,0,0\r\n", "KWD,Apr 2026,10.417,0.000,", "ISK,Apr 2026,1500.00,"})
            VERIFY_CONTAINS(QString(movements), row);
    }

    void xlsxHasRealNumbersAndDatesAndNoFormula()
    {
        const auto firstSheet = [](const QString& path) {
            return outputOfProgram("unzip", {"-p", path, "xl/worksheets/sheet1.xml"});
        };
        const QString customers =
            firstSheet(save({"export", "customers", "--app", "trips"}, "customers.xlsx"));
        for (const QString& name : m_formulas)
            VERIFY_CONTAINS(customers, "<is><t>" + name + "</t></is>");
        QVERIFY(!customers.contains("<f>"));

        // Noon of 7 March 2026 is day 46088.5 in a spreadsheet, and 18:00 in Dhaka.
        const QString invoices = firstSheet(
            save({"export", "invoices", "--currency", "kwd", "--time-zone", "Asia/Dhaka"}, "invoices.xlsx"));
        VERIFY_CONTAINS(invoices, "<v>125</v>");
        VERIFY_CONTAINS(invoices, "<v>46088.75</v>");
        VERIFY_CONTAINS(firstSheet(save({"report", "movements"}, "movements.xlsx")), "<v>-50</v>");
    }

    void theMonthEndPdfHoldsEveryReport()
    {
        const QString text = outputOfProgram(
            "pdftotext", {"-layout", save({"report", "month-end", "--month", "2026-04"}, "april.pdf"), "-"});
        for (const char* part :
             {"Month end: Apr 2026", "times and months in UTC", "MRR by plan", "$135.82", "30.15%",
              "Open invoices by days past due", "Revenue by month", "$160.71", "¥3,500", "Failed payments"})
            VERIFY_CONTAINS(text, QString(part));
    }

    void aPdfShowsEveryAccentOfALetter()
    {
        // Each in a file of its own, where no other letter brings its parts along.
        const auto inkOf = [this](QChar letter) {
            finance::PdfPages pages("letter");
            pages.newPage();
            pages.write({20, 80}, letter, {.size = 60});
            const QString path = m_scratch.writeFile("letter.pdf", pages.finish());
            QProcess::execute(
                "pdftoppm", {"-q", "-gray", "-singlefile", "-r", "72", "-W", "100", "-H", "100", path, path});
            return std::ranges::count_if(contentOf(path + ".pgm").right(10'000),
                                         [](char grey) { return quint8(grey) < 128; });
        };
        for (const QString byAccents : {"oôố", "eêệ", "uưứ", "aăằ", "OÔỔ"}) {
            QVERIFY2(inkOf(byAccents[0]) > 0 && inkOf(byAccents[1]) > inkOf(byAccents[0])
                         && inkOf(byAccents[2]) > inkOf(byAccents[1]),
                     qPrintable(byAccents));
        }
    }

    void anExportThatIsStoppedLeavesWhatWasThere_data()
    {
        QTest::addColumn<QString>("name");
        for (const char* name : {"stopped.csv", "stopped.xlsx", "stopped.pdf"})
            QTest::newRow(name) << name;
    }

    void anExportThatIsStoppedLeavesWhatWasThere()
    {
        QFETCH(QString, name);
        const QString path = m_scratch.writeFile(name, "last month's");
        const QStringList before = QDir(m_scratch.path(".")).entryList();
        const auto stop = [](qint64, qint64) { return false; };
        refreshSummaries(m_scratch.db(), m_scratch.now);
        QVERIFY(!finance::saveReport(m_scratch.db(),
                                     finance::makeReport(m_scratch.db(), "mrr", {storyTime(businessToday)}),
                                     path, m_scratch.now, stop));
        if (!name.endsWith(".pdf")) {
            store::Directory directory;
            QVERIFY(!finance::exportRows(m_scratch.db(), directory, {store::Table::Invoices},
                                         finance::wholeLayout(store::Table::Invoices, QTimeZone::utc()), path,
                                         m_scratch.now, stop));
        }
        QCOMPARE(contentOf(path), "last month's");
        QCOMPARE(QDir(m_scratch.path(".")).entryList(), before);
    }

    void aPlaceThatCannotBeWrittenIsNamed()
    {
        for (const char* name : {"missing/a.csv", "missing/a.xlsx", "missing/a.pdf"})
            VERIFY_CONTAINS(errorOf([&] {
                                save({"report", "mrr"}, name);
                            }),
                            "Cannot write " + m_scratch.path(name));
        VERIFY_CONTAINS(errorOf([&] { save({"export", "invoices"}, "a.ods"); }), "must end in .csv or .xlsx");
    }
};

const bool exportsAdded = addToSuite<ExportsTest>("exports");

} // namespace billhook::test

#include "exports_test.moc"
