#include "sync/engine.h"
#include "tests/support/cli_process.h"
#include "tests/support/http_client.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"
#include "workspace/secrets.h"

#include <QDirIterator>

namespace billhook::test {

/// Against the real keychain of the test's private desktop.
class KeychainTest : public QObject {
    Q_OBJECT

    static bool keep(const Scratch& scratch, const QString& secret)
    {
        const QFuture<void> stored = storeSecret(scratch.workspace(), webhookSecret, secret);
        return QTest::qWaitFor([&] { return stored.isFinished(); }, 30'000) && !stored.isCanceled();
    }

    static int statusWith(const Scratch& scratch, const QByteArray& secret,
                          const CliProcess::Variables& variables = {})
    {
        Story s("keychain");
        s.customer("notes");
        CliProcess server(scratch.workspace().folder(), {"serve", "--port", "0"}, variables);
        return postEvent(server.waitForPort(), s.events.first(), toUnix(systemTime()), secret).status;
    }

private slots:
    void serveTakesTheSecretFromTheKeychainUnlessTheVariableIsSet()
    {
        const Scratch scratch(Scratch::Stock::Empty);
        QVERIFY(keep(scratch, "whsec_kept"));
        QCOMPARE(statusWith(scratch, "whsec_kept"), 200);
        QCOMPARE(statusWith(scratch, "whsec_kept", {{"STRIPE_WEBHOOK_SECRET", "whsec_set"}}), 400);
        QCOMPARE(statusWith(scratch, "whsec_set", {{"STRIPE_WEBHOOK_SECRET", "whsec_set"}}), 200);
        QCOMPARE(statusWith(Scratch(Scratch::Stock::Empty), "whsec_kept"), 400);

        for (const QString& folder : {scratch.path(""), QDir::homePath()}) {
            for (QDirIterator files(folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories);
                 files.hasNext();)
                QVERIFY2(!contentOf(files.next()).contains("whsec_kept"), qPrintable(files.filePath()));
        }
        QVERIFY(keep(scratch, {}));
        QCOMPARE(statusWith(scratch, "whsec_kept"), 400);
    }

    void withNoKeychainTheVariableIsNamedAndOtherWorkGoesOn()
    {
        const Scratch scratch;
        const CliProcess::Variables noBus{
            {"DBUS_SESSION_BUS_ADDRESS", "unix:path=" + scratch.path("no-bus")}};
        CliProcess server(scratch.workspace().folder(), {"serve", "--port", "0"}, noBus);
        QVERIFY(server.waitForPort() > 0);
        QTRY_VERIFY2(server.err().contains("keychain is not available"), qPrintable(server.err()));
        VERIFY_CONTAINS(server.err(), "STRIPE_WEBHOOK_SECRET");

        CliProcess list(scratch.workspace().folder(), {"list", "events"}, noBus);
        QCOMPARE(list.exitStatus(), 0);
        QCOMPARE(list.err(), "");
    }
};

const bool keychainAdded = addToSuite<KeychainTest>("keychain");

} // namespace billhook::test

#include "keychain_test.moc"
