#include "tests/support/office.h"
#include "tests/support/proxy.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// An upgrade that begins to mirror a kind. Coupons stand in for it.
class NewKindsTest : public QObject {
    Q_OBJECT

    /// Leaves the workspace as a Billhook that did not mirror coupons would have.
    static void forgetCoupons(store::Database& db)
    {
        db.write([&] {
            db.run("DELETE FROM objects WHERE kind = 'coupon'");
            db.run("UPDATE journal SET kind = NULL, rank_final = 0, rank_stage = 0, outcome = ?, note = ? "
                   "WHERE kind = 'coupon'",
                   {Outcome::Ignored, Ignored::NotMirrored});
            db.run("DELETE FROM mirrored_kinds WHERE kind = 'coupon'");
        });
    }

    static QStringList couponsIn(Scratch& scratch)
    {
        return scratch.dump("SELECT id FROM objects WHERE kind = 'coupon'", 1);
    }

    /// A synced workspace, whose account has a coupon that no event in reach tells of.
    static void syncBeforeCoupons(Office& office)
    {
        office.stripe.post("coupons", {{"id", "OLD"}, {"percent_off", 10}});
        office.stripe.advance(1);
        office.subscribe("metrics", "u1", "price_metrics_pro");
        forgetCoupons(office.scratch.db());
        office.scratch.db().run("UPDATE journal SET note = ? WHERE object_id = 'OLD'", {Ignored::NoId});
        // Within the second, the next read would be a repeat of the one that was just made unreadable.
        office.stripe.advance(1);
    }

    static QStringList listsAskedOf(const Proxy& proxy)
    {
        QStringList paths;
        for (const http::Request& request : proxy.requests) {
            if (request.path != u"/v1/account" && request.path != u"/v1/events")
                paths << request.path;
        }
        return paths;
    }

private slots:
    void theEventsThatWereIgnoredAreReadByTheNextProgram_data()
    {
        QTest::addColumn<QStringList>("command");
        QTest::newRow("a command") << QStringList{"list", "customers"};
        QTest::newRow("a server") << QStringList{"serve", "--port", "0"};
    }

    void theEventsThatWereIgnoredAreReadByTheNextProgram()
    {
        QFETCH(QStringList, command);
        Scratch scratch(Scratch::Stock::Apps);
        Story story("coupons");
        const QJsonObject coupon{{"id", "SPRING"}, {"object", "coupon"}, {"percent_off", 10}};
        const QString newest = story.send(day, "coupon.updated", merged(coupon, {{"name", "Newest"}}));
        // More than one step of the reading takes.
        for (int i = 0; i < 600; ++i)
            story.send(i, "hologram.created", {{"id", story.newId("holo")}, {"object", "hologram"}});
        const QString late = story.send(0, "coupon.created", coupon);
        scratch.deliver(story.events);
        forgetCoupons(scratch.db());
        QCOMPARE(couponsIn(scratch), {});

        CliProcess program(scratch.workspace().folder(), command);
        EVENTUALLY_EQUAL(scratch.show(late).value("outcome"), "stale");
        QCOMPARE(scratch.show(newest).value("outcome"), "applied");
        QCOMPARE(scratch.show("SPRING").value("object")["name"], "Newest");
        QCOMPARE(scratch.db().integer("SELECT COUNT(*) FROM journal WHERE outcome = 'ignored'"), 600);
    }

    void theNextSyncListsThatKindAloneAndOnce()
    {
        Office office;
        syncBeforeCoupons(office);
        Proxy proxy(office.stripe.port());
        const auto sync = [&](int status) {
            outputOf(office.folder(), {"sync"}, connectedTo(proxy.serverPort()), status);
        };
        proxy.meddle = [](const http::Request& request, const auto& forward) {
            return request.path == u"/v1/coupons" ? stripeError(500, {}, "Stripe-Should-Retry: false\r\n")
                                                  : forward();
        };
        sync(1);
        QCOMPARE(couponsIn(office.scratch), {});

        proxy.meddle = {};
        proxy.requests.clear();
        sync(0);
        sync(0);
        QCOMPARE(couponsIn(office.scratch), {"OLD"});
        QCOMPARE(listsAskedOf(proxy), {"/v1/coupons"});
    }

    void aServerListsItWithoutBeingAsked()
    {
        Office office;
        syncBeforeCoupons(office);
        Proxy proxy(office.stripe.port());
        const CliProcess server(office.folder(), {"serve", "--port", "0"}, connectedTo(proxy.serverPort()));
        EVENTUALLY_EQUAL(couponsIn(office.scratch), QStringList{"OLD"});
        QCOMPARE(listsAskedOf(proxy), {"/v1/coupons"});
    }

    void aKindThatOnlyANewerBillhookKnowsIsNotMisread()
    {
        Scratch scratch;
        scratch.db().run("INSERT INTO mirrored_kinds VALUES ('hologram', NULL, 1)");
        VERIFY_CONTAINS(failureOf(scratch.workspace().folder(), {"rebuild"}), "also mirrors hologram");
    }
};

const bool newKindsAdded = addToSuite<NewKindsTest>("new_kinds");

} // namespace billhook::test

#include "new_kinds_test.moc"
