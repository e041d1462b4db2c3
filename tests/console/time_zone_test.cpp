#include "base/display_zone.h"
#include "billing/words/words.h"
#include "finance/figures.h"
#include "tests/console/console.h"
#include "tests/support/cli_process.h"

namespace billhook::test {

/// Stories begin on 1 March 2026 at midnight UTC, when Los Angeles is eight hours behind.
class TimeZoneTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { setDisplayZone(QTimeZone::utc()); }

    void aMomentNamesItsZone()
    {
        const Instant winter = fromIso("2026-01-15T23:30:00Z").value_or(Instant());
        setDisplayZone(QTimeZone("Europe/Berlin"));
        QCOMPARE(momentText(winter), "Jan 16, 2026, 00:30 CET");
        QCOMPARE(momentText(winter + std::chrono::days(181)), "Jul 16, 2026, 01:30 CEST");
        VERIFY_CONTAINS(writtenFor(Audience::Program, [&] { return momentText(winter); }), "23:30 UTC");
        QCOMPARE(finance::Figure{winter}.text(QTimeZone::utc()), "Jan 15, 2026");
        setDisplayZone(QTimeZone("Asia/Ho_Chi_Minh"));
        QCOMPARE(momentText(winter), "Jan 16, 2026, 06:30 UTC+07:00");
    }

    void tablesAndTheirExportsFollowTheChoiceAndReportsDoNot()
    {
        Scratch scratch;
        Story story("zone");
        story.customer("scout");
        story.subscribe(0, "price_desk_founder");
        scratch.deliver(story.events);
        {
            const Console console(scratch);
            console.click("goto-subscriptions");
            EVENTUALLY_EQUAL(console.cell(0, "Started"), "Mar 1, 2026");
            console.click("zoneStatus");
            console.choose("displayZone", "America/Los_Angeles");
            QCOMPARE(console.text("zoneStatus"), "Times in America/Los_Angeles");
            console.click("goto-subscriptions");
            EVENTUALLY_EQUAL(console.cell(0, "Started"), "Feb 28, 2026");

            console.click("export");
            console.chooseFile(scratch.path("rows.csv"));
            EVENTUALLY_CONTAINS(console.text("notice"), "Exported 1 row");
            VERIFY_CONTAINS(contentOf(scratch.path("rows.csv")), "Started (America/Los_Angeles)");
            VERIFY_CONTAINS(contentOf(scratch.path("rows.csv")), "2026-02-28 16:00:00");
            QCOMPARE(console.session().timeZone().id(), "UTC");
        }
        const Console again(scratch, Console::Start::AsLeft);
        QCOMPARE(again.text("zoneStatus"), "Times in America/Los_Angeles");
    }

    void showConvertsItsTextAndNotItsJson()
    {
        Scratch scratch;
        Story story("zone");
        const QString id = story.customer("scout", {}, 0);
        scratch.deliver(story.events);
        const auto show = [&](const QStringList& more) {
            CliProcess shown(scratch.workspace().folder(), QStringList{"show", id} + more);
            return shown.exitStatus() == 0 ? shown.out() : shown.err();
        };
        VERIFY_CONTAINS(show({"--time-zone", "America/Los_Angeles"}), "2026-02-28T16:00:00-08:00");
        QCOMPARE(show({"--time-zone", "America/Los_Angeles", "--json"}), show({"--json"}));
        VERIFY_CONTAINS(show({"--time-zone", "Mars/Olympus"}), "is not a time zone");
    }
};

const bool timeZoneAdded = addToSuite<TimeZoneTest>("time_zone");

} // namespace billhook::test

#include "time_zone_test.moc"
