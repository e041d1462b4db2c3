#include "tests/support/crew.h"
#include "tests/support/suite.h"
#include "tests/trust/load.h"

#include <csignal>

namespace billhook::test {

/// What can go wrong with a team's PostgreSQL server.
class OutageTest : public QObject {
    Q_OBJECT

    struct Case {
        Case()
        {
            story.customer("notes");
            story.subscribe(0, "price_notes_monthly");
            scratch.deliver(story.events);
            scratch.disconnect();
        }

        int postNews()
        {
            Story news(story.newId("news"));
            news.customer("notes");
            return server.post(news.events.last());
        }

        Crew crew;
        Scratch scratch{Scratch::Stock::AppsAndCatalog, Mode::Test, crew.home()};
        Story story{"outage"};
        Serving server{scratch.workspace().folder()};
    };

private slots:
    void aFrozenServerIsA503UntilItThaws()
    {
        Case c;
        QCOMPARE(c.postNews(), 200);
        QCOMPARE(c.server.entitlementsOf(c.story.user).status, 200);
        c.crew.postgres.signalAll(SIGSTOP);
        QCOMPARE(c.postNews(), 503);
        QCOMPARE(c.server.entitlementsOf(c.story.user).status, 503);
        QCOMPARE(c.server.get("/readyz").status, 503);
        QCOMPARE(c.server.get("/healthz").status, 200);

        c.crew.postgres.signalAll(SIGCONT);
        EVENTUALLY_EQUAL(c.server.get("/readyz").status, 200);
        QCOMPARE(c.postNews(), 200);
    }

    void aFrozenServerDoesNotKeepServeFromEnding()
    {
        Case c;
        QCOMPARE(c.postNews(), 200);
        c.crew.postgres.signalAll(SIGSTOP);
        HttpClient waiting(c.server.port);
        waiting.send("GET /readyz HTTP/1.1\r\nHost: x\r\n\r\n");
        QCOMPARE(c.server.get("/healthz").status, 200);
        c.server.terminate();
        QCOMPARE(c.server.exitStatus(), 0);
    }

    void aReadOnlyServerStillGivesEntitlements()
    {
        Case c;
        QCOMPARE(c.server.entitlementsOf(c.story.user).status, 200);
        // As after a failover to a standby, or when a host finds the disk full.
        c.crew.postgres.run("ALTER SYSTEM SET default_transaction_read_only = on; SELECT pg_reload_conf()");
        EVENTUALLY_EQUAL(c.server.get("/readyz").status, 503);
        QCOMPARE(c.postNews(), 503);
        COMPARE_KEYS(c.server.entitlementsOf(c.story.user).json(), {{"tier", "pro"}});

        const Serving startedSince(c.scratch.workspace().folder());
        COMPARE_KEYS(startedSince.entitlementsOf(c.story.user).json(), {{"tier", "pro"}});
    }
};

const bool outageAdded = addToSuite<OutageTest>("outage");

} // namespace billhook::test

#include "outage_test.moc"
