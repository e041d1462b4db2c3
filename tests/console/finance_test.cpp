#include "tests/console/console.h"
#include "tests/support/small_business.h"

#include <QDesktopServices>

namespace billhook::test {

/// On the business of small_business.h.
class FinanceTest : public QObject {
    Q_OBJECT

    /// Empty while there is no such cell.
    static QString figure(const Console& console, const QString& table, int row, int column)
    {
        if (!console.shows("figures-" + table))
            return {};
        return console.find<QTableView>("figures-" + table)->model()->index(row, column).data().toString();
    }

    static void clickFigure(const Console& console, const QString& table, int row, int column)
    {
        auto* view = console.find<QTableView>("figures-" + table);
        clickAt(view->viewport(), view->visualRect(view->model()->index(row, column)).center());
    }

    Scratch m_scratch;
    QStringList m_openedUrls;

public slots:
    void noteUrl(const QUrl& url) { m_openedUrls << url.toString(); }

private slots:
    void initTestCase()
    {
        // The computer's own zone is not the books'.
        qputenv("TZ", "Asia/Tokyo");
        m_scratch.now = storyTime(businessToday);
        m_scratch.deliver(businessEvents());
        QDesktopServices::setUrlHandler("https", this, "noteUrl");
    }

    void cleanupTestCase() { QDesktopServices::unsetUrlHandler("https"); }

    void theOverviewLeadsToTheRowsBehindAFigure()
    {
        const Console console(m_scratch);
        console.click("goto-overview");
        EVENTUALLY_EQUAL(console.text("mrrFigure"), "$155.82");
        QCOMPARE(console.text("subscribersFigure"), "7");
        QCOMPARE(console.text("arrearsFigure"), "$77.50");
        QCOMPARE(console.text("churnFigure"), "20.00%");

        console.click("churn");
        EVENTUALLY_EQUAL(figure(console, "months", 1, 6), "-$50.00");
        QVERIFY(console.shows("chart"));
        clickFigure(console, "months", 1, 6);
        EVENTUALLY_EQUAL(figure(console, "rows", 0, 0), "upgrade");
        console.click("export");
        console.chooseFile(m_scratch.path("churn.csv"));
        EVENTUALLY_CONTAINS(console.text("notice"), "Saved");
        VERIFY_CONTAINS(QString(contentOf(m_scratch.path("churn.csv"))),
                        "upgrade,Churn,2026-04-20 12:00:00,-50.00,USD,sub_upgrade_10");
        clickFigure(console, "rows", 0, 0);
        EVENTUALLY_CONTAINS(console.text("facts"), "upgrade");
        console.click("backToReport");
        QVERIFY(console.shows("chart"));
    }

    void aPastMonthIsReportedAndClosed()
    {
        const Console console(m_scratch);
        console.click("goto-reports");
        console.choose("month", "Mar 2026");
        EVENTUALLY_EQUAL(figure(console, "currencies", 0, 1), "$165.82");
        VERIFY_CONTAINS(console.text("asOf"), "months in UTC");
        console.click("monthEnd");
        console.chooseFile(m_scratch.path("march.pdf"));
        EVENTUALLY_CONTAINS(console.text("notice"), "Saved");
        QVERIFY(contentOf(m_scratch.path("march.pdf")).startsWith("%PDF"));
    }

    void aReportIsNarrowedByAppAndCurrencyAndCutInAZone()
    {
        const Console console(m_scratch);
        console.click("goto-reports");
        console.choose("currency", "KWD");
        EVENTUALLY_EQUAL(figure(console, "currencies", 0, 1), "KWD 10.417");
        console.choose("timeZone", "America/Chicago");
        EVENTUALLY_CONTAINS(console.text("asOf"), "America/Chicago");
        console.choose("reportApp", "Trips");
        EVENTUALLY_CONTAINS(console.text("asOf"), "Trips");
        QCOMPARE(figure(console, "currencies", 0, 1), "");
    }

    void thePaneShowsAnInvoiceDownToItsPayments()
    {
        const Console console(m_scratch);
        const QList<std::pair<QString, QStringList>> wanted{
            {"in_coupon_4", {"Subtotal", "$20.00", "Discounts", "-$5.00", "Total", "$15.00"}},
            {"in_trial_39", {"Total", "$20.00", "Credit applied", "-$5.00", "Amount due", "$15.00"}},
            {"in_quarterly_1", {"Payment", "$59.98", "Refund", "$10.00"}},
            {"in_dinar_6", {"Credit note", "5.000"}},
            {"in_yearly_0", {"Tax", "$8.00", "Total", "$108.00"}}};
        for (const auto& [id, parts] : wanted) {
            console.search(id);
            console.press(Qt::Key_Return);
            EVENTUALLY_EQUAL(console.text("paneTitle"), "Invoice " + id.mid(3).toUpper());
            QString rest = console.text("tabBody");
            for (const QString& part : parts) {
                VERIFY_CONTAINS(rest, part);
                rest = rest.section(part, 1);
            }
        }
        console.click("invoicePage");
        console.click("invoicePdf");
        const QJsonValue invoice = m_scratch.show("in_yearly_0").value("object");
        QCOMPARE(m_openedUrls,
                 QStringList({invoice["hosted_invoice_url"].toString(), invoice["invoice_pdf"].toString()}));
    }

    void aMonthIsReviewedByKeys()
    {
        const qsizetype logged = m_scratch.ids({store::Table::Audit}).size();
        const Console console(m_scratch);
        console.click("goto-invoices");
        console.choose("month", "May 2026");
        console.choose("reviewFilter", "To review");
        EVENTUALLY_EQUAL(console.text("count"), "4");
        EVENTUALLY_CONTAINS(console.text("totals"), "$132.50");

        console.clickRow(0);
        console.press(Qt::Key_R);
        EVENTUALLY_EQUAL(console.text("count"), "3");
        EVENTUALLY_EQUAL(console.text("paneTitle"), "Invoice TRIAL_69");
        console.press(Qt::Key_F);
        EVENTUALLY(console.shows("reviewNote"));
        console.type("ask sales");
        console.press(Qt::Key_Return);
        EVENTUALLY_EQUAL(console.text("count"), "2");
        EVENTUALLY_CONTAINS(console.text("totals"), "$92.50");

        console.choose("reviewFilter", "Flagged");
        EVENTUALLY_EQUAL(console.cell(0, "Number"), "TRIAL_69");
        console.clickRow(0);
        EVENTUALLY_CONTAINS(console.text("facts"), "ask sales");
        console.click("goto-audit");
        EVENTUALLY_EQUAL(console.text("count"), QString::number(logged + 2));
    }

    void anInvoiceIsReviewedByThePanesButtons()
    {
        const Console console(m_scratch);
        console.search("in_yearly_0");
        console.press(Qt::Key_Return);
        console.click("flagInvoice");
        console.fill("reviewNote", "never mind");
        console.click("cancelNote");
        console.click("flagInvoice");
        console.fill("reviewNote", "Steuer prüfen");
        console.click("saveNote");
        EVENTUALLY_CONTAINS(console.text("facts"), "Steuer prüfen");
        console.click("markReviewed");
        EVENTUALLY_CONTAINS(console.text("facts"), "Reviewed");
    }
};

const bool financeAdded = addToSuite<FinanceTest>("finance");

} // namespace billhook::test

#include "finance_test.moc"
