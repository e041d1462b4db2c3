#include "tests/console/console.h"
#include "ui/tables/table_view.h"

#include <QClipboard>
#include <QHeaderView>
#include <QPushButton>

namespace billhook::test {

class TablesTest : public QObject {
    Q_OBJECT

    static void chooseColumn(Console& console, const QString& title)
    {
        console.click("columns");
        clickMenuEntry(title);
    }

    Scratch m_scratch;
    QString m_invoiceId;

private slots:
    void initTestCase()
    {
        qputenv("STRIPE_WEBHOOK_SECRET", testSecret);
        for (int i = 0; i < 600; ++i) {
            Story s(QString::number(i));
            s.customer("notes", {{"name", QString("Buyer %1").arg(i, 3, 10, QChar('0'))}}, i - day);
            m_scratch.deliver(s.events);
        }
        Story zoe("zoe");
        zoe.customer("saas1", {{"name", "Zoë Müller"}, {"email", "zoe@alder.example"}}, 1);
        m_invoiceId = zoe.bill(1, zoe.subscribe(1, "price_s1_premium_jpy"), "subscription_create").id;
        Story sly("sly");
        sly.customer("trips", {{"name", "=HYPERLINK(\"x\")"}, {"email", "sly@alder.example"}}, 2);
        sly.subscribe(2, "price_trips_monthly", {{"status", "trialing"}});
        m_scratch.deliver(zoe.events + sly.events);
    }

    void eachPageListsItsRows()
    {
        Console console(m_scratch);
        EVENTUALLY_EQUAL(console.text("count"), "602");
        console.press(Qt::CTRL | Qt::Key_2);
        EVENTUALLY_EQUAL(console.cell(0, "Status"), "Trialing");
        console.click("goto-invoices");
        EVENTUALLY_EQUAL(console.cell(0, "Total"), "¥3,500");
        QCOMPARE(console.cell(0, "Customer"), "Zoë Müller");
        console.click("goto-events");
        EVENTUALLY_EQUAL(console.text("count"), QString::number(catalogEvents().size() + 605));
        QCOMPARE(console.cell(0, "Type"), "customer.subscription.created");
    }

    void holdsOnlyTheRowsNearTheViewAndJumpsToTheEnd()
    {
        Console console(m_scratch);
        EVENTUALLY_EQUAL(console.text("count"), "602");
        QCOMPARE(console.cell(601, "Name"), "");
        console.clickRow(0);
        console.press(Qt::Key_End);
        EVENTUALLY_EQUAL(console.text("paneTitle"), "Buyer 000");
        QCOMPARE(console.table()->currentIndex().row(), 601);
        QCOMPARE(console.cell(0, "Name"), "");
    }

    void searchFollowsFromPageToPageAndEnterOpens()
    {
        Console console(m_scratch);
        console.search("zoe muller");
        console.press(Qt::Key_Return);
        EVENTUALLY_EQUAL(console.text("paneTitle"), "Zoë Müller");
        console.click("goto-events");
        EVENTUALLY_EQUAL(console.text("count"), "3");

        console.search(m_invoiceId);
        console.press(Qt::Key_Return);
        EVENTUALLY_CONTAINS(console.text("answer"), "Not billed yet");

        console.search("nobody at all");
        EVENTUALLY_EQUAL(console.text("placeholderHeadline"), "Nothing here matches");
        console.click("nextStep");
        EVENTUALLY(console.shows("table"));
    }

    void remembersSortFilterAndColumns()
    {
        {
            Console console(m_scratch);
            EVENTUALLY_EQUAL(console.text("count"), "602");
            console.click("chip-trialing");
            EVENTUALLY_EQUAL(console.text("count"), "1");
            console.click("chip-all");
            console.choose("appFilter", "Notes");
            console.clickHeader("Name");
            EVENTUALLY_EQUAL(console.cell(0, "Name"), "Buyer 000");
            chooseColumn(console, "Email");
        }
        Console console(m_scratch, Console::Start::AsLeft);
        EVENTUALLY_EQUAL(console.text("count"), "600");
        QCOMPARE(console.cell(0, "Name"), "Buyer 000");
        QVERIFY(console.table()->isColumnHidden(1));
    }

    void aColumnWithNoRoomStepsAsideAndComesBack()
    {
        const Console console(m_scratch);
        EVENTUALLY_EQUAL(console.text("count"), "602");
        console.window().resize(1150, 720);
        console.clickRow(0);
        EVENTUALLY(console.table()->isColumnHidden(1));
        console.clickHeader("Name"); // which stores the arrangement
        console.press(Qt::Key_Escape);
        EVENTUALLY(!console.table()->isColumnHidden(1));
        console.clickRow(0);
        EVENTUALLY(console.table()->isColumnHidden(1));
        QCOMPARE(console.find<ui::TableView>("table")->shownColumns().at(1).key, "email");
    }

    void aPageThatIsChosenByKeysCanBeWorkedByKeys()
    {
        const Console console(m_scratch);
        EVENTUALLY_EQUAL(console.text("count"), "602");
        console.clickRow(0);
        console.press(QKeySequence(console.find("goto-invoices")->toolTip()));
        console.press(Qt::Key_Down);
        EVENTUALLY_CONTAINS(console.text("paneTitle"), "Invoice");
        QVERIFY(console.table()->hasFocus());
    }

    void exportsAndCopiesWhatIsShown()
    {
        Console console(m_scratch);
        console.search("@alder");
        EVENTUALLY_EQUAL(console.text("count"), "2");
        console.clickRow(1);
        console.press(Qt::CTRL | Qt::Key_C);
        EVENTUALLY_EQUAL(
            QApplication::clipboard()->text(),
            "Zoë Müller\tzoe@alder.example\tStudio\tPremium\tActive\t3500\tJPY\t2026-03-31 00:00:01");

        chooseColumn(console, "Period ends");
        console.click("export");
        console.chooseFile(m_scratch.path("customers.csv"));
        EVENTUALLY_CONTAINS(console.text("notice"), "Exported 2 rows");
        QCOMPARE(contentOf(m_scratch.path("customers.csv")),
                 "\xEF\xBB\xBFName,Email,App,Tier,Access,Plan price,Plan price currency\r\n"
                 "\"'=HYPERLINK(\"\"x\"\")\",sly@alder.example,Trips,Pro,Trialing,2.99,USD\r\n"
                 "Zoë Müller,zoe@alder.example,Studio,Premium,Active,3500,JPY\r\n");
    }

    void aFailureSaysWhyAndCanBeRetried()
    {
        const ExpectedWarnings logged("newer Billhook");
        m_scratch.db().run("INSERT INTO migrations VALUES (999)");
        Console console(m_scratch);
        EVENTUALLY_CONTAINS(console.text("placeholderAdvice"), "newer Billhook");
        m_scratch.db().run("DELETE FROM migrations WHERE number = 999");
        console.click("nextStep");
        EVENTUALLY_EQUAL(console.text("count"), "602");
    }

    void fitsASmallScreenAndNamesItsControls()
    {
        Console console(m_scratch);
        console.window().resize(1280, 680);
        for (const char* page : {"goto-customers", "goto-subscriptions", "goto-invoices", "goto-events"}) {
            console.click(page);
            EVENTUALLY(console.shows("table"));
            console.clickRow(0);
            EVENTUALLY(console.shows("facts"));
            QCOMPARE(console.window().size(), QSize(1280, 680));
            EVENTUALLY(console.table()->horizontalHeader()->length() <= console.table()->viewport()->width());
        }
        for (const QAbstractButton* button : console.window().findChildren<QAbstractButton*>()) {
            if (button->isVisible() && button->focusPolicy() != Qt::NoFocus)
                QVERIFY2(!(button->text() + button->accessibleName()).isEmpty(),
                         button->metaObject()->className());
        }
    }

    void aWideTableShowsMoreAndSharesItsSlack()
    {
        Console console(m_scratch);
        console.click("goto-subscriptions");
        EVENTUALLY(console.shows("table"));
        const QHeaderView* header = console.table()->horizontalHeader();
        EVENTUALLY_EQUAL(header->length(), console.table()->viewport()->width());
        for (int column = 0; column < header->count(); ++column)
            QVERIFY(header->sectionSize(column) < header->length() / 4);

        const int hiddenWhileWide = header->hiddenSectionCount();
        console.clickRow(0);
        EVENTUALLY(header->hiddenSectionCount() > hiddenWhileWide);
        console.click("closePane");
        EVENTUALLY_EQUAL(header->hiddenSectionCount(), hiddenWhileWide);
    }

    void theColumnsMenuSortsAndResets()
    {
        Console console(m_scratch);
        EVENTUALLY_EQUAL(console.text("count"), "602");
        chooseColumn(console, "Sort by");
        clickMenuEntry("Email");
        EVENTUALLY_CONTAINS(console.table()->model()->headerData(1, Qt::Horizontal).toString(), "↑");
        chooseColumn(console, "Email");
        QVERIFY(console.table()->isColumnHidden(1));
        chooseColumn(console, "Reset columns");
        QVERIFY(!console.table()->isColumnHidden(1));
    }
};

const bool tablesAdded = addToSuite<TablesTest>("tables");

} // namespace billhook::test

#include "tables_test.moc"
