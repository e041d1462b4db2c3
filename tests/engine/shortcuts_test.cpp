#include "api/intake.h"
#include "crypto/jwt.h"
#include "mirror/entitlements.h"
#include "runtime/threads/when_done.h"
#include "store/findings.h"
#include "store/settings.h"
#include "stripe/entry.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QSemaphore>

namespace billhook::test {

/// What is remembered, put off or done together for speed must not change an answer.
class ShortcutsTest : public QObject {
    Q_OBJECT

    static void putSetting(store::Database& db, const QString& name, const QString& value)
    {
        db.insert(
            "INSERT INTO settings VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value",
            {name, value}, name);
    }

private slots:
    void rowsThatWaitAreSeenAndAreUndoneWithTheirOwnStep()
    {
        Scratch scratch(Scratch::Stock::Empty);
        store::Database& db = scratch.db();
        db.write([&] {
            putSetting(db, "a", "first");
            putSetting(db, "b", "it's (a) ?");
            putSetting(db, "a", "last");
            QVERIFY(db.tryToWrite([&] {
                putSetting(db, "c", "undone");
                throw Error("no");
            }));
            putSetting(db, "d", "read back");
            QCOMPARE(store::setting(db, "d"), "read back");
            putSetting(db, "e", "at the commit");
        });
        scratch.disconnect();
        QCOMPARE(scratch.dump("SELECT value FROM settings WHERE name IN ('a', 'b', 'c', 'd', 'e')", 1).size(),
                 4);
        QCOMPARE(store::setting(scratch.db(), "a"), "last");
        QCOMPARE(store::setting(scratch.db(), "b"), "it's (a) ?");
        QCOMPARE(store::setting(scratch.db(), "e"), "at the commit");
    }

    void aDeliveryThatCannotBeStoredFailsAlone()
    {
        if (usualHome().server.isEmpty())
            QSKIP("Only PostgreSQL turns a value down for its length.");
        Scratch scratch;
        Engine engine(scratch.workspace(), nullptr, systemTime);
        api::ServerContext server{engine, [](const QByteArray&) {}, {}};
        api::Intake intake(server, nullptr);
        Story s("together");
        QString endless;
        while (endless.size() < 20'000)
            endless += s.newId("u");
        s.customer("notes");
        s.customer("notes", {{"metadata", QJsonObject{{"user_id", endless}}}});
        s.customer("notes");

        // While the writer is held up, all three join one batch.
        QSemaphore allCame;
        engine.writer().run([&](store::Database&) { return allCame.tryAcquire(1, 30'000); });
        QList<bool> stored;
        for (const QJsonObject& event : std::as_const(s.events))
            intake.keep({stripe::readEntry(event, Mode::Test), encoded(event), {scratch.now, Via::Webhook}},
                        false,
                        [&](const api::Intake::Result& result) { stored << result.receipt.has_value(); });
        allCame.release();
        EVENTUALLY_EQUAL(stored, QList<bool>({true, false, true}));
        QCOMPARE(scratch.dump("SELECT id FROM journal WHERE type = 'customer.created'", 1).size(), 2);
    }

    void entitlementsFollowEachWriteAndTheClock()
    {
        Scratch scratch;
        const auto other = scratch.workspace().connect();
        Story s("entitled");
        const auto tierAt = [&](store::Database& db, qint64 at) {
            return entitlementsOf(db, {"metrics", s.user}, storyTime(at)).tier;
        };
        s.customer("metrics");
        Billed subscription = s.subscribe(0, "price_metrics_team");
        s.update(1, subscription, {{"cancel_at", start + day}});
        s.changePrice(2, subscription, "price_metrics_pro");

        QCOMPARE(tierAt(scratch.db(), 10), "free");
        scratch.deliver(s.events.first(3));
        QCOMPARE(tierAt(scratch.db(), 10), "team");
        QCOMPARE(tierAt(*other, 10), "team");
        scratch.deliver(s.events.last());
        QCOMPARE(tierAt(*other, 10), "pro");
        QCOMPARE(tierAt(*other, day - 1), "pro");
        QCOMPARE(tierAt(*other, day), "free");
        QCOMPARE(tierAt(*other, 10), "pro");
    }

    void aTokenThatWasVerifiedHoldsOnlyForItsKey()
    {
        const auto key = crypto::RsaKey::generate();
        const QJsonObject claims{{"sub", "me"}};
        const QByteArray token = crypto::signJwt(claims, key);
        QCOMPARE(crypto::verifiedClaims(token, key), claims);
        QCOMPARE(crypto::verifiedClaims(token, key), claims);
        QVERIFY(!crypto::verifiedClaims(token, crypto::RsaKey::generate()));
    }

    void findingsAreCountedAsTheyAreListed()
    {
        Scratch scratch;
        Story s("counted");
        s.customer("notes");
        s.subscribe(0, "price_unheard_of");
        s.send(0, "customer.subscription.created", {{"id", "sub_unreadable"}, {"object", "subscription"}});
        scratch.deliver(s.events);
        const auto count = [&](std::optional<FindingKind> kind) {
            return store::countOpenFindings(scratch.db(), scratch.now, kind);
        };
        QCOMPARE(count({}), 2);
        QCOMPARE(count(FindingKind::UnknownPrice), 1);
        QCOMPARE(count(FindingKind::FailedEvent), 1);
        store::setDismissed(scratch.db(), findingId(scratch.findings().first()), true);
        QCOMPARE(count({}), 1);
    }

    void aReaderGivesUpAStatementThatNobodyWaitsFor()
    {
        const Scratch scratch(Scratch::Stock::Empty, Mode::Test, {});
        Worker reader(scratch.workspace(), Worker::Role::Reader);
        QSemaphore begun;
        QFuture<qint64> endless = reader.run([&](store::Database& db) {
            begun.release();
            return db.integer("WITH RECURSIVE ones (one) AS (SELECT 1 UNION ALL SELECT one FROM ones) SELECT "
                              "COUNT(*) FROM ones");
        });
        begun.acquire();
        endless.cancel();
        QCOMPARE(awaited(reader.run([](store::Database& db) { return db.integer("SELECT 7"); })), 7);
    }
};

const bool shortcutsAdded = addToSuite<ShortcutsTest>("shortcuts");

} // namespace billhook::test

#include "shortcuts_test.moc"
