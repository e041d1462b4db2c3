#include "tests/support/offline_stripe.h"
#include "tests/support/suite.h"
#include "tests/trust/load.h"

#include <sys/resource.h>

namespace billhook::test {

/// What can go wrong with an SQLite file.
class DiskTest : public QObject {
    Q_OBJECT

    static void limitFiles(const QProcess& process, rlim_t bytes)
    {
        const rlimit limit{bytes, RLIM_INFINITY};
        QCOMPARE(prlimit(static_cast<pid_t>(process.processId()), RLIMIT_FSIZE, &limit, nullptr), 0);
    }

    static void overwrite(const QString& path, qint64 from)
    {
        QFile file(path);
        QVERIFY(file.open(QIODevice::ReadWrite) && file.seek(from));
        file.write(QByteArray(file.size() - from, 'x'));
    }

private slots:
    void aFullDiskIsA503UntilThereIsRoom()
    {
        Scratch scratch(Scratch::Stock::Apps);
        scratch.disconnect();
        Serving server(scratch.workspace().folder());
        limitFiles(server, 400'000);
        Story story("full");
        QStringList stored;
        int status = 200;
        while (status == 200 && stored.size() < 1000) {
            story.customer("notes");
            status = server.post(story.events.last());
            stored << story.events.last()["id"].toString();
        }
        QCOMPARE(status, 503);
        QVERIFY(stored.size() > 1);
        QCOMPARE(scratch.db().integer("SELECT COUNT(*) FROM journal"), stored.size() - 1);
        QCOMPARE(server.get("/readyz").status, 503);
        QCOMPARE(server.get("/healthz").status, 200);
        QCOMPARE(server.entitlementsOf(story.user).status, 200);

        limitFiles(server, RLIM_INFINITY);
        QCOMPARE(server.get("/readyz").status, 200);
        QCOMPARE(server.post(story.events.last()), 200);
        stored.sort();
        QCOMPARE(scratch.dump("SELECT id FROM journal", 1), stored);
    }

    void doctorNoticesAFullDisk()
    {
        const Scratch scratch(Scratch::Stock::Apps);
        VERIFY_CONTAINS(outputOf(scratch.workspace().folder(), {"doctor"}).toJson(),
                        "An event can be stored");
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit full{40'000, usual.rlim_max};
        // The child inherits it, from its first write on.
        setrlimit(RLIMIT_FSIZE, &full);
        CliProcess doctor(scratch.workspace().folder(), {"doctor"});
        doctor.waitForStarted();
        setrlimit(RLIMIT_FSIZE, &usual);
        QCOMPARE(doctor.exitStatus(), 3);
        VERIFY_CONTAINS(doctor.out(), "is full");
    }

    void aPurgeOutwaitsALongRead()
    {
        Scratch scratch;
        Story story("read");
        const QString customer = story.customer("notes");
        scratch.deliver(story.events);
        std::optional<CliProcess> purge;
        scratch.db().read([&] {
            store::lastSeq(scratch.db());
            purge.emplace(scratch.workspace().folder(),
                          QStringList{"purge", customer, "--reason", "asked", "--yes"});
            // Longer than a writer usually waits.
            QVERIFY(!purge->waitForFinished(static_cast<int>(store::usualPatience.count()) + 2000));
        });
        QCOMPARE(purge->exitStatus(), 0);
    }

    void aDamagedDatabaseSaysSoAndCanBeRestored_data()
    {
        QTest::addColumn<int>("from");
        QTest::newRow("from the header") << 0;
        QTest::newRow("from the second page") << 4096;
    }

    void aDamagedDatabaseSaysSoAndCanBeRestored()
    {
        QFETCH(int, from);
        Scratch scratch;
        const QString folder = scratch.workspace().folder();
        const QJsonDocument events = outputOf(folder, {"list", "events"});
        outputOf(folder, {"backup", scratch.path("good.sqlite")});
        scratch.disconnect();
        overwrite(scratch.workspace().place().file, from);
        const QByteArray damaged = contentOf(scratch.workspace().place().file);
        for (const QStringList& command : {QStringList{"list", "events"},
                                           {"serve", "--port", "0"},
                                           {"backup", scratch.path("bad.sqlite")}})
            VERIFY_CONTAINS(failureOf(folder, command), "billhook-cli restore");
        QVERIFY(!QFile::exists(scratch.path("bad.sqlite")));

        const QString kept =
            outputOf(folder, {"restore", scratch.path("good.sqlite")})["replaced"].toString();
        QVERIFY(contentOf(kept) == damaged);
        QCOMPARE(outputOf(folder, {"list", "events"}), events);
    }

    void aDatabaseThatIsRemovedUnderAServerIsA503()
    {
        Scratch scratch(Scratch::Stock::Apps);
        scratch.disconnect();
        const Serving server(scratch.workspace().folder());
        Story story("removed");
        story.customer("notes");
        story.customer("notes");
        QCOMPARE(server.post(story.events[0]), 200);
        QVERIFY(QFile::remove(scratch.workspace().place().file));
        QCOMPARE(server.post(story.events[1]), 503);
        QCOMPARE(server.get("/readyz").status, 503);
    }
};

const bool diskAdded = addToSuite<DiskTest>("disk");

} // namespace billhook::test

#include "disk_test.moc"
