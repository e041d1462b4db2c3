#include "tests/support/search.h"
#include "tests/support/suite.h"
#include "tests/trust/marked.h"

#include <QDirIterator>

namespace billhook::test {

class EncryptionTest : public QObject {
    Q_OBJECT

    const CliProcess::Variables m_noKeychain{{"DBUS_SESSION_BUS_ADDRESS", "disabled:"}};
    const QString m_otherKey = QByteArray(32, 'x').toBase64();

private slots:
    void cleanup() { qunsetenv("BILLHOOK_DATA_KEY"); }

    void noNameEmailOrKeyCanBeRead_data()
    {
        QTest::addColumn<bool>("isEncrypted");
        QTest::newRow("encrypted") << true;
        QTest::newRow("the same search of a plain workspace") << false;
    }

    void noNameEmailOrKeyCanBeRead()
    {
        QFETCH(bool, isEncrypted);
        qputenv("BILLHOOK_DATA_KEY", testDataKey);
        Office office({.isEncrypted = isEncrypted});
        const Marked marked(office);
        office.run({"backup", office.scratch.workspace().pathOf("backup.sqlite")});
        const QStringList found =
            placesOf(Marked::details + QStringList{"Name of neighbour"}, office.scratch.workspace());
        if (isEncrypted)
            QCOMPARE(found, {});
        else
            QVERIFY(found.contains("payloads.body") && found.contains("backup.sqlite"));
        QCOMPARE(placesOf({testDataKey, QByteArray::fromBase64(testDataKey), testKey},
                          office.scratch.workspace(), Key::Used),
                 {});
        COMPARE_KEYS(office.run({"list", "customers", "--search", "quillf"})[0].toObject(),
                     {{"email", Marked::email}});
    }

    void aWrongOrMissingKeyIsExplainedAndHarmsNothing()
    {
        qputenv("BILLHOOK_DATA_KEY", testDataKey);
        Scratch scratch(Scratch::Stock::AppsAndCatalog, Mode::Test, {.isEncrypted = true});
        scratch.disconnect();
        const QString folder = scratch.workspace().folder();
        const QByteArray before = contentOf(scratch.workspace().place().file);
        for (const QStringList& command :
             {QStringList{"list", "events"}, {"serve", "--port", "0"}, {"rebuild"}}) {
            const auto failure = [&](const QString& key) {
                return failureOf(folder, command, {{"BILLHOOK_DATA_KEY", key}});
            };
            VERIFY_CONTAINS(failure(""), "key import");
            VERIFY_CONTAINS(failure(m_otherKey), "not the key");
            VERIFY_CONTAINS(failure("hunter2"), "32 bytes in base64");
            QVERIFY(!failure("hunter2").contains("hunter2"));
        }
        QVERIFY(contentOf(scratch.workspace().place().file) == before);
    }

    void anAlteredValueIsNoticed()
    {
        const auto sealer = crypto::encryptingSealer(QByteArray::fromBase64(testDataKey));
        const QByteArray sealed = sealer->seal("Ada");
        QCOMPARE(sealer->open(sealed), "Ada");
        QVERIFY(sealer->seal("Ada") != sealed);
        for (qsizetype i = 0; i < sealed.size(); ++i) {
            QByteArray altered = sealed;
            altered[i] = static_cast<char>(altered[i] ^ 1);
            QVERIFY(!sealer->open(altered));
            QVERIFY(!sealer->open(sealed.first(i)));
        }
    }

    void liveModeIsEncryptedWithAKeyThatCanBeRecovered()
    {
        const QTemporaryDir home;
        const QString folder = home.filePath("live");
        VERIFY_CONTAINS(failureOf(folder, {"init", "--live"}, m_noKeychain), "BILLHOOK_DATA_KEY");
        QVERIFY(!Workspace::existsIn(folder));
        QCOMPARE(
            outputOf(home.filePath("plain"), {"init", "--live", "--no-encrypt"}, m_noKeychain)["encrypted"],
            false);
        VERIFY_CONTAINS(failureOf(home.filePath("plain"), {"key", "export"}), "not encrypted");

        QCOMPARE(outputOf(folder, {"init", "--live"})["encrypted"], true);
        const QString key = outputOf(folder, {"key", "export"})["key"].toString();
        QCOMPARE(QByteArray::fromBase64(key.toLatin1()).size(), 32);
        QCOMPARE(filesWith({key}, folder), {});

        // As on a new computer, whose keychain has never heard of it.
        const QByteArray settings = contentOf(folder + "/workspace.json");
        QFile file(folder + "/workspace.json");
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(QByteArray(settings).replace(QJsonDocument::fromJson(settings)["id"].toString().toUtf8(),
                                                "other"));
        file.close();
        VERIFY_CONTAINS(failureOf(folder, {"list", "events"}), "key import");
        VERIFY_CONTAINS(failureOf(folder, {"key", "import"}, {}, m_otherKey.toUtf8()), "not the key");
        QCOMPARE(CliProcess(folder, {"key", "import"}).exitStatus(key.toUtf8() + "\r\n"), 0);
        QCOMPARE(outputOf(folder, {"list", "events"}).array(), QJsonArray());
    }

    void aBackupOpensOnANewComputerWithTheRecoveryKey()
    {
        qputenv("BILLHOOK_DATA_KEY", testDataKey);
        const Scratch scratch(Scratch::Stock::AppsAndCatalog, Mode::Test, {.isEncrypted = true});
        const QJsonDocument events = outputOf(scratch.workspace().folder(), {"list", "events"});
        outputOf(scratch.workspace().folder(), {"backup", scratch.path("backup.sqlite")});
        qunsetenv("BILLHOOK_DATA_KEY");

        const QString folder = scratch.path("new");
        const QStringList restore{"restore", scratch.path("backup.sqlite"), "--key-stdin"};
        VERIFY_CONTAINS(failureOf(folder, restore.first(2)), "--key-stdin");
        VERIFY_CONTAINS(failureOf(folder, restore, {}, m_otherKey.toUtf8()), "not the key");
        CliProcess restoring(folder, restore);
        QCOMPARE(restoring.exitStatus(testDataKey), 0);
        VERIFY_CONTAINS(restoring.err(), "purge them again");
        QCOMPARE(outputOf(folder, {"list", "events"}), events);

        QVERIFY(QFile::remove(folder + "/billhook.sqlite"));
        QCOMPARE(outputOf(folder, {"key", "export"})["key"], testDataKey);
    }

    void everyFileIsItsOwnersAlone()
    {
        const QTemporaryDir home;
        const QString folder = home.filePath("demo");
        outputOf(folder, {"init"});
        CliProcess server(folder, {"serve", "--port", "0", "--forward-to", "127.0.0.1:1"});
        QVERIFY(server.waitForPort() > 0);
        outputOf(folder, {"backup", home.filePath("backup.sqlite")});
        int seen = 0;
        for (QDirIterator files(home.path(), QDir::AllEntries | QDir::NoDotAndDotDot,
                                QDirIterator::Subdirectories);
             files.hasNext(); ++seen)
            QVERIFY2((files.nextFileInfo().permissions().toInt() & 0x77) == 0, qPrintable(files.filePath()));
        QVERIFY(seen >= 6);
    }
};

const bool encryptionAdded = addToSuite<EncryptionTest>("encryption");

} // namespace billhook::test

#include "encryption_test.moc"
