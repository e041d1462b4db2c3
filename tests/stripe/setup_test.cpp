#include "runtime/threads/when_done.h"
#include "tests/support/offline_stripe.h"
#include "tests/support/proxy.h"
#include "tests/support/suite.h"
#include "workspace/secrets.h"

#include <QDirIterator>

namespace billhook::test {

/// `apps import-env` and `doctor`, against the real keychain of the test's private desktop.
class SetupTest : public QObject {
    Q_OBJECT

    static QStringList importOf(const Scratch& scratch, const QByteArray& env, const QString& appId = "shop")
    {
        return {"apps", "import-env", scratch.writeFile(".env", env), "--app", appId};
    }

    /// Each check's result, or its message unless that is `ok`.
    static QJsonObject doctorOn(const Scratch& scratch, const CliProcess::Variables& variables, int status)
    {
        QJsonObject results;
        for (const QJsonValue check :
             outputOf(scratch.workspace().folder(), {"doctor"}, variables, status)["checks"].toArray())
            results[check["name"].toString()] =
                check["result"] == "ok" ? "ok"
                                        : check["result"].toString() + ": " + check["message"].toString();
        return results;
    }

private slots:
    void aKeyFromAnEnvFileGoesThroughTheKeychainToStripe()
    {
        OfflineStripe stripe;
        stripe.subscribe("u_1");
        Proxy proxy(stripe.port());
        const Scratch scratch(Scratch::Stock::Empty);
        const QString folder = scratch.workspace().folder();
        const QByteArray env = "STRIPE_PRICE_MONTHLY=price_metrics_pro\nSTRIPE_PRICE_BIG=price_metrics_team\n"
                               "DATABASE_URL=postgres://NeverShownAnywhere\nSTRIPE_SECRET_KEY="
                               + QByteArray(testKey);
        CliProcess import(folder, importOf(scratch, env, "metrics")
                                      + QStringList{"--tier", "MONTHLY=basic", "--tier", "big=top"});
        QCOMPARE(import.exitStatus(), 0);
        VERIFY_CONTAINS(import.out(), "free < basic < top");
        VERIFY_CONTAINS(import.out(), "DATABASE_URL");
        QVERIFY(!QString(import.out() + import.err()).contains("NeverShown"));

        outputOf(folder, {"sync"}, connectedTo(proxy.serverPort(), ""));
        QCOMPARE(proxy.requests.last().headers.value("authorization"), "Bearer " + QByteArray(testKey));
        QCOMPARE(outputOf(folder, {"access", "--app", "metrics", "--user", "u_1"})["tier"], "basic");
        for (const QString& place : {folder, QDir::homePath()}) {
            for (QDirIterator files(place, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories);
                 files.hasNext();)
                QVERIFY2(!contentOf(files.next()).contains("NeverShown"), qPrintable(files.filePath()));
        }
    }

    void aSecondAppAddsItsSigningSecretAndReplacesNoKey()
    {
        const Scratch scratch(Scratch::Stock::Empty);
        const auto import = [&](const QByteArray& env, const QString& appId) {
            return encoded(outputOf(scratch.workspace().folder(), importOf(scratch, env, appId)).object());
        };
        VERIFY_CONTAINS(import("STRIPE_SECRET_KEY=sk_live_1", "a"), "live mode key");
        import("STRIPE_SECRET_KEY=sk_test_1\nSTRIPE_WEBHOOK_SECRET=whsec_a", "a");
        VERIFY_CONTAINS(import("STRIPE_SECRET_KEY=sk_test_2\nSTRIPE_WEBHOOK_SECRET=whsec_b", "b"),
                        "already has another key");
        QCOMPARE(awaited(readSecret(scratch.workspace(), stripeKey)).value, "sk_test_1");
        QCOMPARE(awaited(readSecret(scratch.workspace(), webhookSecret)).value, "whsec_a,whsec_b");
    }

    void withNoKeychainTheAppIsKeptAndTheVariableNamed()
    {
        const Scratch scratch(Scratch::Stock::Empty);
        const QJsonDocument result =
            outputOf(scratch.workspace().folder(),
                     importOf(scratch, "STRIPE_PRICE_PRO=price_1\nSTRIPE_SECRET_KEY=sk_test_1"),
                     {{"DBUS_SESSION_BUS_ADDRESS", "unix:path=" + scratch.path("no-bus")}});
        QCOMPARE(result["app"]["plans"][0]["price"], "price_1");
        QCOMPARE(result["secrets"], QJsonArray());
        VERIFY_CONTAINS(result["skipped"][0]["reason"].toString(), "Set the variable STRIPE_SECRET_KEY");
    }

    void aBadEnvFileChangesNothing()
    {
        const Scratch scratch;
        const QString folder = scratch.workspace().folder();
        const QJsonDocument before = outputOf(folder, {"apps", "show"});
        for (const auto& [env, problem] : QList<std::pair<QByteArray, QString>>{
                 {"STRIPE_PRICE_PRO=price_desk_monthly\nSTRIPE_SECRET_KEY=sk_test_1", "listed by both"},
                 {"PORT=3000", "no usable billing variable"},
                 {QByteArray(2 << 20, '#'), "larger than 1 MiB"}}) {
            CliProcess import(folder, importOf(scratch, env));
            QCOMPARE(import.exitStatus(), 1);
            VERIFY_CONTAINS(import.err(), problem);
        }
        QCOMPARE(outputOf(folder, {"apps", "show"}), before);
        QCOMPARE(awaited(readSecret(scratch.workspace(), stripeKey)).value, "");
    }

    void theDoctorSaysWhatIsWrongAndWhatToDo()
    {
        OfflineStripe stripe;
        Proxy proxy(stripe.port());
        const Scratch scratch(Scratch::Stock::Apps);
        const CliProcess::Variables connected = connectedTo(proxy.serverPort());
        VERIFY_CONTAINS(doctorOn(scratch, {}, 0).value("key").toString(),
                        "warning: This workspace has no Stripe key");
        VERIFY_CONTAINS(doctorOn(scratch, connected, 0).value("sync").toString(), "Run `sync`");
        outputOf(scratch.workspace().folder(), {"sync"}, connected);
        COMPARE_KEYS(
            doctorOn(scratch, connected, 0),
            {{"database", "ok"}, {"account", "ok"}, {"permissions", "ok"}, {"prices", "ok"}, {"sync", "ok"}});

        stripe.post("prices/price_desk_monthly", {{"active", false}});
        proxy.meddle = [](const http::Request& request, const auto& forward) {
            if (request.path == u"/v1/account")
                return httpAnswer(200, R"({"id": "acct_sandbox", "object": "account"})",
                                  "Date: Mon, 01 Jan 2024 00:00:00 GMT\r\n");
            if (request.path.endsWith(u"price_metrics_pro"))
                return stripeError(404);
            return request.path == u"/v1/refunds" ? stripeError(403) : forward();
        };
        const QJsonObject ill = doctorOn(scratch, connected, 3);
        COMPARE_KEYS(ill,
                     {{"permissions",
                       "failed: Charges and refunds: Read. Payments and refunds are missing from timelines "
                       "and reports. Edit the key under Developers > API keys in Stripe's Dashboard."},
                      {"prices", "failed: price_desk_monthly of scout is archived, so it cannot be "
                                 "sold. price_metrics_pro of metrics is not in this account."}});
        VERIFY_CONTAINS(ill["clock"].toString(), "seconds off");

        proxy.meddle = [](const auto&, const auto&) { return stripeError(401); };
        VERIFY_CONTAINS(doctorOn(scratch, connected, 3).value("stripe").toString(),
                        "does not accept the key");
    }

    void aKeyThatMayNotReadItsAccountStillTellsWhoseItIs()
    {
        OfflineStripe stripe;
        stripe.subscribe("u_1");
        const Scratch scratch(Scratch::Stock::Apps);
        const CliProcess::Variables restricted = connectedTo(stripe.port(), "rk_test_billing");
        outputOf(scratch.workspace().folder(), {"sync"}, restricted);
        QCOMPARE(outputOf(scratch.workspace().folder(), {"list", "customers"}).array().size(), 1);
        VERIFY_CONTAINS(encoded(outputOf(scratch.workspace().folder(), {"doctor"}, restricted).object()),
                        "acct_sandbox");
    }
};

const bool setupAdded = addToSuite<SetupTest>("setup");

} // namespace billhook::test

#include "setup_test.moc"
