#include "billing/words/finding_words.h"
#include "mirror/rebuild.h"
#include "runtime/threads/worker.h"
#include "store/customer_summaries.h"
#include "stripe/entry.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QSemaphore>

namespace billhook::test {

class JournalTest : public QObject {
    Q_OBJECT

    static QString idOf(const QJsonObject& event) { return event["id"].toString(); }

private slots:
    void aTimelineLeavesOutAnUpdateThatOnlyRepeatsAStep()
    {
        Scratch scratch;
        Story s("timeline");
        const QString customer = s.customer("notes");
        Billed invoice = s.bill(0, s.subscribe(0, "price_notes_monthly"));
        s.pay(hour, invoice);
        s.invoiceEvent(hour, "updated", invoice, {});
        s.invoiceEvent(day, "updated", invoice, {{"description", "Later"}});
        scratch.deliver(s.events);
        const QList<TimelineItem> timeline =
            objectDetailsOf(scratch.db(), customer, scratch.now).value().timeline.moments;
        QCOMPARE(std::ranges::count(timeline, "Invoice updated", &TimelineItem::text), 1);
    }
    void aTimelineSaysThatARenewalIsComingUp()
    {
        Scratch scratch;
        Story s("upcoming");
        const QString customer = s.customer("notes");
        s.send(day, "invoice.upcoming", {{"object", "invoice"}, {"customer", customer}});
        scratch.deliver(s.events);
        const QList<TimelineItem> timeline =
            objectDetailsOf(scratch.db(), customer, scratch.now).value().timeline.moments;
        QCOMPARE(std::ranges::count(timeline, "A renewal is coming up", &TimelineItem::text), 1);
    }
    void anOlderVersionIsStaleAndARepeatOnlyCounts()
    {
        Scratch scratch;
        Story s("outcomes");
        const QString customer = s.customer("notes");
        s.send(day, "customer.updated", merged(s.buyer, {{"name", "Newer"}}));
        QCOMPARE(scratch.deliver(s.events[1]).outcome, Outcome::Applied);
        QCOMPARE(scratch.deliver(s.events[0]).outcome, Outcome::Stale);

        const QJsonObject data{{"object", merged(s.buyer, {{"name", "Same id, other body"}})}};
        QVERIFY(scratch.deliver(merged(s.events[1], {{"data", data}})).isRepeat);
        COMPARE_KEYS(scratch.show(idOf(s.events[1])),
                     {{"outcome", "applied"}, {"deliveries", 2}, {"object", s.events[1]}});
        COMPARE_KEYS(scratch.show(customer), {{"name", "Newer"}});
    }

    void aFailedEventIsKeptAndRunsAgainWhenRedelivered()
    {
        Scratch scratch;
        Story s("failed");
        s.customer("metrics");
        const Billed sub = s.subscribe(0, "price_metrics_pro");
        const QJsonObject broken = merged(
            s.events[1], {{"data", QJsonObject{{"object", merged(s.json(sub), {{"cancel_at", "soon"}})}}}});
        scratch.deliver({s.events[0], broken, broken});
        COMPARE_KEYS(scratch.show(idOf(broken)), {{"outcome", "failed"}, {"deliveries", 2}});
        QCOMPARE(scratch.findings().size(), 1);
        VERIFY_CONTAINS(summaryOf(scratch.findings().first()), "data.object.cancel_at");

        scratch.deliver(s.events[1]);
        COMPARE_KEYS(scratch.show(idOf(broken)), {{"outcome", "applied"}, {"deliveries", 3}});
        COMPARE_KEYS(scratch.access(s, day), {{"tier", "pro"}});
        QVERIFY(scratch.findings().isEmpty());
    }

    void summariesExpireWithTheClockAlone()
    {
        Scratch scratch;
        Story s("clock");
        const QString customer = s.customer("trips");
        Billed sub = s.subscribe(-day, "price_trips_monthly");
        s.update(0, sub, {{"status", "past_due"}});
        scratch.deliver(s.events);
        scratch.now = storyTime(3 * day - 1);
        COMPARE_KEYS(scratch.show(customer), {{"state", "grace"}, {"tier", "pro"}});
        scratch.now = storyTime(3 * day);
        COMPARE_KEYS(scratch.show(customer), {{"state", "lapsed"}, {"tier", "free"}});
    }

    void aDamagedPayloadLowersNobodyAndStopsNothing()
    {
        Scratch scratch;
        Story hurt("hurt");
        const QString customer = hurt.customer("metrics");
        hurt.subscribe(0, "price_metrics_pro");
        Story whole("whole");
        const QString unowned = whole.unnamedCustomer("metrics");
        whole.subscribe(0, "price_metrics_pro");
        scratch.deliver(hurt.events + whole.events);
        scratch.db().run("UPDATE payloads SET body = ? WHERE customer_id = ?",
                         {QByteArray("junk"), customer});

        const ExpectedWarnings logged("is damaged");
        VERIFY_CONTAINS(rebuild(scratch.db(), scratch.now).problems.join('\n'), idOf(hurt.events[1]));
        VERIFY_CONTAINS(logged.seen().join('\n'), customer);
        VERIFY_CONTAINS(store::summaryProblems(scratch.db()).join('\n'), customer);
        QCOMPARE(scratch.findings().value(0).customerId, unowned);
        QVERIFY(scratch.ids({.statuses = {"active"}}).contains(customer));
        VERIFY_CONTAINS(errorOf([&] { scratch.access(hurt, day); }), "damaged");
    }

    void oneFailingJobDoesNotSpoilItsTransaction()
    {
        Scratch scratch(Scratch::Stock::Empty);
        Worker writer(scratch.workspace(), Worker::Role::Writer);
        const auto listing = [&](const QString& id, bool fails) {
            return writer.run([=](store::Database& db) {
                store::ensureCustomerRow(db, id);
                return fails ? throw Error("no") : true;
            });
        };
        // While the writer is held, the three queue up, to be committed together.
        QSemaphore held;
        writer.run([&](store::Database&) { return held.tryAcquire(1, 30'000); });
        QList jobs{listing("cus_a", false), listing("cus_b", true), listing("cus_c", false)};
        held.release();

        QVERIFY(jobs[0].result() && jobs[2].result());
        QCOMPARE(errorOf([&] { jobs[1].waitForFinished(); }), "no");
        QCOMPARE(scratch.dump("SELECT id FROM customers", 1), QStringList({"cus_a", "cus_c"}));
    }

    void aLiveWorkspaceIgnoresTestEvents()
    {
        Scratch live(Scratch::Stock::Empty, Mode::Live);
        Story s("modes");
        s.customer("notes");
        QCOMPARE(live.deliver(s.events[0]).note, "other_mode");
        QCOMPARE(live.deliver(merged(s.events[0], {{"id", "evt_live"}, {"livemode", true}})).outcome,
                 Outcome::Applied);
    }
};

const bool journalAdded = addToSuite<JournalTest>("journal");

} // namespace billhook::test

#include "journal_test.moc"
