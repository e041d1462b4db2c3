#include "tests/console/console.h"
#include "tests/support/offline_stripe.h"

#include <QMenu>

namespace billhook::test {

class TableFiltersTest : public QObject {
    Q_OBJECT

    Scratch m_scratch;

    QJsonDocument run(const QStringList& command) const
    {
        return outputOf(m_scratch.workspace().folder(), command);
    }

    static void pick(const Console& console, const QStringList& entries)
    {
        console.click("filters");
        for (const QString& entry : entries)
            clickMenuEntry(entry);
    }

    /// The saved filters are read in the background, so the menu may open without them at first.
    static void pickSaved(const Console& console, const QString& name)
    {
        const auto isOffered = [&] {
            console.click("filters");
            const auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
            const bool found = menu && std::ranges::count(menu->actions(), name, &QAction::text) > 0;
            if (!found)
                console.press(Qt::Key_Escape);
            return found;
        };
        require(isOffered, "the menu has " + name);
        clickMenuEntry(name);
    }

private slots:
    /// Ada's trial ends in three days and Bo's in twenty. Cy pays, and is cancelling.
    void initTestCase()
    {
        const auto add = [this](const QString& name, qint64 periodEnd, const QJsonObject& fields) {
            Story story(name);
            story.customer("metrics", {{"name", name + " Quince"}}, -month);
            story.bill(periodEnd - month, story.subscribe(periodEnd - month, "price_metrics_pro", fields),
                       "subscription_create");
            m_scratch.deliver(story.events);
        };
        add("Ada", 5 * day, {{"status", "trialing"}, {"trial_end", start + 5 * day}});
        add("Bo", 22 * day, {{"status", "trialing"}, {"trial_end", start + 22 * day}});
        add("Cy", month, {{"cancel_at_period_end", true}});
    }

    void aTileOpensJustItsRows()
    {
        const Console console(m_scratch);
        console.click("goto-subscriptions");
        pick(console, {"Cancelling"});
        console.search("Bo");
        console.click("goto-overview");
        EVENTUALLY_EQUAL(console.text("queue-trials_endingFigure"), "1");
        QCOMPARE(console.text("queue-disputes_dueFigure"), "0");
        console.click("queue-trials_ending");
        EVENTUALLY_EQUAL(console.cell(0, "Customer"), "Ada Quince");
        EVENTUALLY_EQUAL(console.text("count"), "1");
        VERIFY_CONTAINS(console.text("term-period-end"), "Period ends: Next 7 day");
        QVERIFY(console.text("search").isEmpty() && !console.shows("term-cancelling"));
        console.click("term-period-end");
        EVENTUALLY_EQUAL(console.text("count"), "2");

        console.click("goto-overview");
        console.click("queue-cards_expiring");
        EVENTUALLY_EQUAL(console.text("term-status"), "Status: Active, Trialing, Past due");
        console.click("chip-all");
        QVERIFY(!console.shows("term-status") && console.shows("term-card-expires"));

        console.click("goto-overview");
        console.click("queue-failed_payments");
        QVERIFY(console.shows("term-still-owed")
                && console.find<QAbstractButton>("chip-failed")->isChecked());
    }

    void aSearchLiftsTheFiltersUntilItIsCleared()
    {
        const Console console(m_scratch);
        console.click("chip-active");
        pick(console, {"Cancelling"});
        EVENTUALLY_EQUAL(console.text("count"), "1");
        console.search("Quince");
        EVENTUALLY_EQUAL(console.text("count"), "3");
        QVERIFY(!console.shows("term-cancelling"));
        console.click("chip-trialing");
        EVENTUALLY_EQUAL(console.text("count"), "2");
        console.search("Cy Q");
        EVENTUALLY_EQUAL(console.text("count"), "1");
        console.press(Qt::Key_Escape);
        EVENTUALLY(console.shows("term-cancelling"));
        QVERIFY(console.find<QAbstractButton>("chip-active")->isChecked());
    }

    void aPeriodIsTypedAndRemembered()
    {
        {
            const Console console(m_scratch);
            pick(console, {"Period ends", "Between"});
            console.click("lastDay");
            console.press(Qt::CTRL | Qt::Key_A);
            console.type(iso(23 * day).left(10));
            console.click("acceptFilter");
            EVENTUALLY_EQUAL(console.text("count"), "2");
        }
        const Console console(m_scratch, Console::Start::AsLeft);
        EVENTUALLY_EQUAL(console.text("count"), "2");
        QVERIFY(console.shows("term-period-end"));
    }

    void aSavedFilterIsSharedWithTheCommandLine()
    {
        const Console console(m_scratch);
        console.click("goto-invoices");
        console.fill("leastTotal", "8.5");
        pick(console, {"Save this filter"});
        console.click("acceptFilter");
        EVENTUALLY_CONTAINS(console.text("filterProblem"), "needs a name");
        console.fill("filterName", "Large");
        console.click("acceptFilter");
        EVENTUALLY(!console.shows("filterName"));
        QCOMPARE(run({"filter", "list"})[0]["terms"], QJsonObject({{"min", "8.5"}}));

        run({"filter", "save", "invoices", "Small", "--max", "8", "--since", "2020-01-01"});
        pickSaved(console, "Small");
        EVENTUALLY_EQUAL(console.text("count"), "0");
        QCOMPARE(console.text("leastTotal") + '|' + console.text("mostTotal"), "|8");
        QCOMPARE(console.text("term-since"), "From: 1 Jan 2020");
        pickSaved(console, "Large");
        EVENTUALLY_EQUAL(console.text("count"), "3");

        pick(console, {"Remove a saved filter", "Small"});
        console.click("confirm");
        EVENTUALLY_EQUAL(run({"filter", "list"}).array().size(), 1);
    }

    void anExportIsLogged()
    {
        const Console console(m_scratch);
        console.click("chip-trialing");
        EVENTUALLY_EQUAL(console.text("count"), "2");
        console.click("export");
        console.chooseFile(m_scratch.path("trials.csv"));
        EVENTUALLY(QFile::exists(m_scratch.path("trials.csv")));
        VERIFY_CONTAINS(run({"list", "audit"})[0]["summary"].toString(), "Export: Customers (2 row");
    }
};

const bool tableFiltersAdded = addToSuite<TableFiltersTest>("table_filters");

} // namespace billhook::test

#include "table_filters_test.moc"
