#include "api/router.h"
#include "store/replies.h"
#include "tests/support/http_client.h"
#include "tests/support/offline_stripe.h"
#include "tests/support/suite.h"

#include <QDirIterator>

namespace billhook::test {

/// What needs the route table or a keychain. The rest of the API is tested in tests/sdk.
class ApiTest : public QObject {
    Q_OBJECT

    static HttpAnswer get(quint16 port, const QByteArray& path, const QByteArray& headers = {})
    {
        return HttpClient(port).ask("GET " + path + " HTTP/1.1\r\nHost: a\r\n" + headers + "\r\n");
    }

private slots:
    void theDocumentAndTheRoutesAgree()
    {
        const Scratch scratch;
        CliProcess server(scratch.workspace().folder(), {"serve", "--port", "0"});
        const QJsonObject paths = get(server.waitForPort(), "/openapi.json").json().value("paths").toObject();
        QStringList documented;
        for (const QString& path : paths.keys()) {
            for (const QString& method : paths[path].toObject().keys())
                documented << method.toUpper() + ' ' + path;
        }
        QStringList served = api::routeList();
        documented.sort();
        served.sort();
        QCOMPARE(documented, served);
    }

    void keysAreMadeOnFirstUseAndARunningServerFollows()
    {
        const Scratch scratch;
        const QString folder = scratch.workspace().folder();
        CliProcess server(folder, {"serve", "--port", "0"});
        const quint16 port = server.waitForPort();
        const QByteArray path = "/apps/notes/entitlements?user_id=me";
        QCOMPARE(get(port, path, "Authorization: Bearer a.b.c\r\n").status, 401);

        CliProcess one(folder, {"token", "--app", "notes", "--user", "me"});
        CliProcess other(folder, {"token", "--app", "notes", "--user", "me"});
        for (CliProcess* token : {&one, &other}) {
            QCOMPARE(token->exitStatus(), 0);
            QCOMPARE(
                get(port, path, "Authorization: Bearer " + token->out().trimmed().toUtf8() + "\r\n").status,
                200);
        }

        const auto rotate = [&] {
            return outputOf(folder, {"apps", "rotate-secret", "--app", "notes"})["secret"]
                .toString()
                .toUtf8();
        };
        const QByteArray first = rotate();
        QCOMPARE(get(port, path, appHeaders("notes", first, path)).status, 200);
        const QByteArray second = rotate();
        QCOMPARE(get(port, path, appHeaders("notes", first, path)).status, 401);
        QCOMPARE(get(port, path, appHeaders("notes", second, path)).status, 200);

        for (QDirIterator files(folder, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
            const QByteArray content = contentOf(files.next());
            QVERIFY2(!content.contains(second) && !content.contains("PRIVATE KEY"),
                     qPrintable(files.filePath()));
        }
    }

    void withNoKeychainOrABadKeyTheVariableIsNamed()
    {
        const Scratch scratch;
        for (const CliProcess::Variables& variables : QList<CliProcess::Variables>{
                 {{"DBUS_SESSION_BUS_ADDRESS", "unix:path=" + scratch.path("no-bus")}},
                 {{"PLATFORM_JWT_PRIVATE_KEY", "hunter2"}}}) {
            CliProcess token(scratch.workspace().folder(), {"token", "--admin"}, variables);
            QCOMPARE(token.exitStatus(), 1);
            VERIFY_CONTAINS(token.err(), "PLATFORM_JWT_PRIVATE_KEY");
            QVERIFY(!token.err().contains("hunter2"));
        }
    }

    void aReplyIsKeptForADay()
    {
        Scratch scratch;
        const std::chrono::hours aDay(24);
        store::keepReply(scratch.db(), "key", {.request = "a", .at = scratch.now, .status = 200});
        QVERIFY(store::findReply(scratch.db(), "key", scratch.now + aDay));
        QVERIFY(!store::findReply(scratch.db(), "key", scratch.now + aDay + std::chrono::seconds(1)));
        store::keepReply(scratch.db(), "key", {.request = "b", .at = scratch.now + 2 * aDay, .status = 200});
        QCOMPARE(scratch.dump("SELECT request FROM replies", 1), QStringList{"b"});
    }
};

const bool apiAdded = addToSuite<ApiTest>("api");

} // namespace billhook::test

#include "api_test.moc"
