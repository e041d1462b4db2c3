#include "demo/demo.h"
#include "store/findings.h"
#include "store/reported.h"
#include "tests/console/console.h"
#include "tests/support/offline_stripe.h"

#include <QTreeWidget>

namespace billhook::test {

class SupportStoryTest : public QObject {
    Q_OBJECT

    /// The first customer that is on Free here, and that the demo's Stripe has a running subscription for.
    static QJsonObject whoWritesIn(const Workspace& demo)
    {
        for (const Finding& finding : store::openFindings(*demo.connect(), systemTime())) {
            if (finding.kind == FindingKind::MissingLocally && finding.objectKind == Kind::Subscription
                && finding.differences.first().theirs.contains(QRegularExpression("^(Active|Trialing)")))
                return outputOf(demo.folder(), {"show", finding.customerId}).object();
        }
        return {};
    }

    static void goTo(const Console& console, const QString& page)
    {
        console.press(QKeySequence(console.find("goto-" + page)->toolTip()));
    }

private slots:
    void iPaidButAmStillOnFree()
    {
        ui::Preferences().clear();
        const Workspace demo = openDemo(Workspace::folderNamed("demo"), systemTime(), 400);
        QVERIFY(fillDemo(demo, *demo.connect(), systemTime, noProgress));
        const Console console(ui::Launcher::Start{.wantsDemo = true});
        // The app's table is compared last, after the missed webhooks already show.
        EVENTUALLY(store::lastReconcile(*demo.connect()).at.has_value());
        const QJsonObject customer = whoWritesIn(demo);
        QCOMPARE(customer["tier"], "free");

        // From here on, by keyboard alone.
        console.search(customer["email"].toString());
        EVENTUALLY_EQUAL(console.table()->model()->rowCount(), 1);
        console.press(Qt::Key_Return);
        EVENTUALLY_CONTAINS(console.text("answer"), "Free plan");
        VERIFY_CONTAINS(console.text("findings"), "its webhook never arrived");

        QVERIFY(!console.text("facts").contains("Agrees"));
        console.press(Qt::CTRL | Qt::Key_Return);
        EVENTUALLY_CONTAINS(console.text("preview"), "Nothing changes in Stripe");
        console.press(Qt::Key_Return);
        QVERIFY(console.shows("fixDialog"));
        console.type("Ticket 4711");
        console.press(Qt::Key_Return);
        EVENTUALLY(!console.shows("fixDialog"));
        EVENTUALLY(!console.text("answer").contains("Free plan"));
        QVERIFY(outputOf(demo.folder(), {"show", customer["id"].toString()})["tier"] != "free");
        EVENTUALLY_CONTAINS(console.text("tabBody"), "Ticket 4711");

        console.press(Qt::CTRL | Qt::Key_G);
        EVENTUALLY_CONTAINS(console.text("findingSentence"), "selected.");
        VERIFY_CONTAINS(console.find<QTreeWidget>("findingsTree")->currentItem()->text(0), "Missed webhooks");
        const QTreeWidgetItem* others = console.find<QTreeWidget>("findingsTree")->currentItem();
        for (int i = 0; i < others->childCount(); ++i)
            QVERIFY(others->child(i)->text(0) != customer["name"].toString());

        goTo(console, "audit");
        console.search(customer["email"].toString());
        EVENTUALLY(console.shows("table"));
        const auto reasons = [&] {
            return QStringList{console.cell(0, "Reason"), console.cell(1, "Reason")};
        };
        EVENTUALLY(reasons().contains("Ticket 4711"));
        const int row = static_cast<int>(reasons().indexOf("Ticket 4711"));
        QCOMPARE(console.cell(row, "Customer"), customer["name"].toString());
        QCOMPARE(console.cell(row, "Result"), "Done");

        // The app's own table follows, which is where the user notices.
        const auto row0 = [&] {
            return outputOf(demo.folder(), {"show", customer["id"].toString()}).object();
        };
        EVENTUALLY(row0().value("app_rows")[customer["app_id"].toString()]["tier"] == row0().value("tier"));
    }
};

const bool supportStoryAdded = addToSuite<SupportStoryTest>("support_story");

} // namespace billhook::test

#include "support_story_test.moc"
