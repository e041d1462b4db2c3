#include "base/display_zone.h"
#include "tests/console/console.h"
#include "tests/support/office.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QScopeGuard>

namespace billhook::test {

class FixFormsTest : public QObject {
    Q_OBJECT

private slots:
    void changePlanOpensOnTheNextPlanUpOrOnNone()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const Console console(connectedStart(office.folder(), office.stripe.port()));
        console.clickRow(0);
        console.beginFix("change-plan");
        EVENTUALLY_CONTAINS(console.text("preview"), "Change to Team");
        QCOMPARE(console.find("applyFix")->property("role"), "primary");
        console.fill("reason", "wants more");
        console.click("applyFix");
        console.click("copyFixReply");
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "Team");

        console.beginFix("change-plan");
        EVENTUALLY_CONTAINS(console.text("preview"), "Plan: choose");
        QCOMPARE(console.find<QComboBox>("option-plan")->currentIndex(), -1);
        QCOMPARE(itemsOf(office.fresh(sub)), {"1 price_metrics_team"});
    }

    void aPickedDayBeginsInTheZoneThatIsShown()
    {
        Office office;
        const QJsonObject sub =
            office.subscribe("metrics", "u1", "price_metrics_pro", {{"trial_period_days", 14}});
        const Console console(connectedStart(office.folder(), office.stripe.port()));
        setDisplayZone(QTimeZone("Asia/Ho_Chi_Minh"));
        const auto restore = qScopeGuard([] { setDisplayZone({}); });
        console.clickRow(0);
        console.beginFix("extend-trial");
        EVENTUALLY_CONTAINS(console.text("preview"), "Extend the trial");
        const QDate picked = QDate::fromString(console.text("option-until"), Qt::ISODate).addDays(1);

        console.click("option-until");
        console.press(Qt::ALT | Qt::Key_Down);
        EVENTUALLY(console.shows("calendar"));
        console.press(Qt::Key_Right);
        console.press(Qt::Key_Return);
        EVENTUALLY_EQUAL(console.text("option-until"), picked.toString(Qt::ISODate));
        console.fill("reason", "asked");
        console.click("applyFix");
        EVENTUALLY(!console.shows("fixDialog"));
        const qint64 sevenHours = std::chrono::seconds(std::chrono::hours(7)).count();
        QCOMPARE(office.fresh(sub).value("trial_end").toInteger(),
                 picked.startOfDay(Qt::UTC).toSecsSinceEpoch() - sevenHours);
    }

    void aNoteHasSeveralLinesInASmallDialog()
    {
        Office office;
        office.subscribe("metrics", "u1", "price_metrics_pro");
        const Console console(connectedStart(office.folder(), office.stripe.port()));
        console.clickRow(0);
        console.beginFix("note");
        EVENTUALLY(console.shows("fixDialog") && !console.shows("preview"));
        QCOMPARE(console.find("applyFix")->toolTip(), "Write the note first");
        EVENTUALLY(console.find("fixDialog")->height() < 280);
        console.type("Rang twice.");
        console.press(Qt::Key_Return);
        console.type("Wants an invoice.");
        console.press(Qt::CTRL | Qt::Key_Return);
        EVENTUALLY_CONTAINS(console.text("notice"), "Note added");
        QCOMPARE(office.audit().first()["reason"], "Rang twice.\nWants an invoice.");
    }

    void onlyTheDetailsThatWereChangedAreSent()
    {
        Office office;
        const QJsonObject sub = office.stripe.subscribe("u1", {{"email", "old@example.com"}});
        office.run({"sync"});
        const Console console(connectedStart(office.folder(), office.stripe.port()));
        console.clickRow(0);
        console.beginFix("edit-customer");
        EVENTUALLY_EQUAL(console.text("option-email"), "old@example.com");
        EVENTUALLY_CONTAINS(console.text("preview"), "Change something");

        const QString path = "customers/" + textAt(sub, "customer");
        office.stripe.post(path, {{"name", "Renamed meanwhile"}});
        console.fill("option-email", "new@example.com");
        console.fill("reason", "asked");
        console.click("applyFix");
        EVENTUALLY(!console.shows("fixDialog"));
        COMPARE_KEYS(office.stripe.get(path), {{"name", "Renamed meanwhile"}, {"email", "new@example.com"}});
    }
};

const bool fixFormsAdded = addToSuite<FixFormsTest>("fix_forms");

} // namespace billhook::test

#include "fix_forms_test.moc"
