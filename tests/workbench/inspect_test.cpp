#include "sync/engine.h"
#include "tests/support/http_client.h"
#include "tests/support/offline_stripe.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"
#include "workbench/health.h"

#include <QJsonArray>

namespace billhook::test {

class InspectTest : public QObject {
    Q_OBJECT

    static qint64 now() { return toUnix(systemTime()); }
    static QString lastId(const Story& story) { return story.events.last()["id"].toString(); }

    static QString tiersAround(Scratch& scratch, const QString& eventId)
    {
        const QJsonValue effect = scratch.show(eventId).value("access_effects")[0];
        return effect["tier_before"].toString() + " > " + effect["tier_after"].toString();
    }

    static QStringList changesIn(Scratch& scratch, const QString& eventId)
    {
        QStringList lines;
        for (const QJsonValue change : scratch.show(eventId).value("changes").toArray())
            lines << change["what"].toString() + ": " + change["before"].toString() + " > "
                         + change["after"].toString();
        return lines;
    }

private slots:
    void anEventSaysWhatItChangedAndWhatItDidToAccess()
    {
        Scratch scratch;
        Story s("effects");
        s.customer("scout");
        Billed subscription = s.subscribe(0, "price_analyst_monthly");
        const QString begun = lastId(s);
        s.changePrice(hour, subscription, "price_desk_monthly");
        const QString upgraded = lastId(s);
        s.update(2 * hour, subscription, {{"cancel_at_period_end", true}});
        const QString cancelled = lastId(s);
        s.end(month, subscription);
        scratch.deliver(s.events);

        QCOMPARE(tiersAround(scratch, begun), "free > analyst");
        QCOMPARE(tiersAround(scratch, upgraded), "analyst > desk");
        QCOMPARE(tiersAround(scratch, cancelled), "desk > desk");
        QCOMPARE(tiersAround(scratch, lastId(s)), "desk > free");
        QCOMPARE(changesIn(scratch, begun), QStringList());
        QCOMPARE(changesIn(scratch, cancelled), {"cancel_at_period_end: false > true"});
        QVERIFY(changesIn(scratch, upgraded)
                    .contains(R"(items.data[0].price.id: "price_analyst_monthly" > "price_desk_monthly")"));
        // A deletion names no previous attributes.
        QVERIFY(changesIn(scratch, lastId(s)).contains(R"(status: "active" > "canceled")"));
    }

    void aLateEventDoesNothingToAccess()
    {
        Scratch scratch;
        Story s("late");
        s.customer("scout");
        Billed subscription = s.subscribe(0, "price_analyst_monthly");
        s.changePrice(hour, subscription, "price_desk_monthly");
        s.events.swapItemsAt(1, 2);
        scratch.deliver(s.events);
        QCOMPARE(tiersAround(scratch, s.events[1]["id"].toString()), "free > desk");
        QCOMPARE(tiersAround(scratch, lastId(s)), "desk > desk");
    }

    void eventsAreFilteredByTypeAndTime()
    {
        Scratch scratch(Scratch::Stock::Apps);
        Story s("filters");
        s.customer("scout");
        Billed subscription = s.subscribe(0, "price_analyst_monthly");
        s.changePrice(hour, subscription, "price_desk_monthly");
        s.end(2 * hour, subscription);
        scratch.deliver(s.events);
        const auto verbs = [&](const QStringList& options) {
            QStringList found;
            for (const QJsonValue row :
                 outputOf(scratch.workspace().folder(), QStringList{"list", "events"} + options).array())
                found << row["type"].toString().section('.', -1);
            return found.join(' ');
        };
        QCOMPARE(verbs({"--type", "customer.subscription.*"}), "deleted updated created");
        QCOMPARE(verbs({"--type", "*.deleted,customer.created"}), "deleted created");
        QCOMPARE(verbs({"--type", "invoice.paid"}), "");
        QCOMPARE(verbs({"--since", iso(hour)}), "deleted updated");
        QCOMPARE(verbs({"--since", iso(0), "--until", iso(hour)}), "updated created");
    }

    void deliveriesAreNotedAndRefusalsAreBounded()
    {
        Scratch scratch(Scratch::Stock::Apps);
        const QString folder = scratch.workspace().folder();
        CliProcess server(folder, {"serve", "--port", "0"}, {{"STRIPE_WEBHOOK_SECRET", testSecret}});
        HttpClient client(server.waitForPort());
        Story s("noted");
        s.customer("notes");
        const QByteArray body = encoded(s.events.first());
        const QByteArray withCookie =
            signatureOf(body, now()) + "\r\nUser-Agent: Stripe/1.0\r\nCookie: session=hunter2";
        QCOMPARE(client.ask(webhookRequest(body, withCookie)).status, 200);
        for (int i = 0; i < 520; ++i)
            QCOMPARE(client.ask(webhookRequest(body, {})).status, 400);
        client.ask(webhookRequest(body, signatureOf(body, now(), "whsec_other")));
        client.ask(webhookRequest(body, signatureOf(body, now() - 400)));
        server.terminate();
        QCOMPARE(server.exitStatus(), 0);

        const QJsonValue request = outputOf(folder, {"show", lastId(s)})["requests"][0];
        COMPARE_KEYS(request["headers"].toObject(), {{"user-agent", "Stripe/1.0"}, {"cookie", "…"}});
        COMPARE_KEYS(request.toObject(), {{"status", 200}, {"url", "/stripe/webhook"}});
        VERIFY_CONTAINS(request["reply"].toString(), R"("outcome":"applied")");
        QVERIFY(request["microseconds"].toInteger() > 0);

        const QJsonArray refusals = outputOf(folder, {"list", "refusals", "--limit", "0"}).array();
        QCOMPARE(refusals.size(), 500);
        COMPARE_KEYS(refusals[0].toObject(), {{"reason", "old_timestamp"}, {"event_id", lastId(s)}});
        VERIFY_CONTAINS(refusals[0]["problem"].toString(), "clock");
        VERIFY_CONTAINS(refusals[1]["problem"].toString(), "secret is wrong, or the body was altered");
        VERIFY_CONTAINS(refusals[2]["problem"].toString(), "header is missing");
    }

    void healthCountsTheLastDayAlone()
    {
        using namespace std::chrono_literals;
        Scratch scratch;
        const Instant at = scratch.now += 72h;
        Story s("health");
        s.customer("scout");
        s.subscribe(0, "price_nobody_knows");
        s.send(0, "invoice.paid", {{"id", "in_unreadable"}, {"object", "invoice"}, {"total", "much"}});
        scratch.deliver(s.events);
        scratch.db().write([&] {
            store::addAttempt(scratch.db(),
                              {.eventId = "evt_old", .at = at - 25h, .status = 503, .took = 9s});
            for (int i = 1; i <= 200; ++i)
                store::addAttempt(
                    scratch.db(),
                    {.eventId = "evt_1", .at = at, .status = i == 1 ? 503 : 200, .took = i * 1ms});
        });

        const workbench::WebhookHealth health = workbench::webhookHealth(scratch.db(), at + 2h);
        QCOMPARE(health.lastHour, 0);
        QCOMPARE(health.traffic.received, 3);
        QCOMPARE(health.traffic.failed, 2);
        QVERIFY(health.median == 100ms);
        QVERIFY(health.slowest99 == 198ms);
        QCOMPARE(health.unknownPrices, 1);
    }
};

const bool inspectAdded = addToSuite<InspectTest>("inspect");

} // namespace billhook::test

#include "inspect_test.moc"
