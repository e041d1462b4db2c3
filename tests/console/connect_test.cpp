#include "store/settings.h"
#include "tests/console/console.h"
#include "tests/support/offline_stripe.h"
#include "tests/support/proxy.h"

#include <QLineEdit>

namespace billhook::test {

class ConnectTest : public QObject {
    Q_OBJECT

    /// A console on a new, empty workspace, with the sandbox behind a proxy for its Stripe.
    struct Setup {
        OfflineStripe stripe;
        Proxy proxy{stripe.port()};
        bool isAimed = qputenv("STRIPE_API_BASE", loopback(proxy.serverPort()).toEncoded());
        Scratch scratch{Scratch::Stock::Apps};
        Console console{{withAnyPort(scratch)}};
    };

    static QString withAnyPort(const Scratch& scratch)
    {
        Workspace::open(scratch.workspace().folder()).saveListener({.port = 0});
        return scratch.workspace().folder();
    }

    static void check(const Console& console, const QString& key)
    {
        if (!console.shows("stripeKey")) {
            console.click("goto-settings");
            console.click("connectAccount");
        }
        console.fill("stripeKey", key);
        console.click("connectNext");
    }

    static void connectWith(const Console& console, const QString& key)
    {
        check(console, key);
        EVENTUALLY_EQUAL(console.text("connectNext"), "Connect");
        console.click("connectNext");
        EVENTUALLY(!console.shows("stripeKey"));
    }

private slots:
    void aKeyIsCheckedThenStoredAndTheWindowKeepsItselfCurrent()
    {
        Setup d;
        d.stripe.subscribe("u_1");
        check(d.console, "pk_test_1");
        EVENTUALLY_CONTAINS(d.console.text("keyResult"), "publishable");
        check(d.console, "sk_live_1");
        EVENTUALLY_CONTAINS(d.console.text("keyResult"), "does not accept the key");
        QCOMPARE(d.console.find<QLineEdit>("stripeKey")->text(), "sk_live_1");
        check(d.console, testKey);
        EVENTUALLY_CONTAINS(d.console.text("keyResult"), "acct_sandbox\nTest mode.");
        QCOMPARE(awaited(readSecret(d.scratch.workspace(), stripeKey)).value, "");

        d.console.click("connectNext");
        EVENTUALLY_CONTAINS(d.console.text("syncStatus"), "Synced");
        QCOMPARE(awaited(readSecret(d.scratch.workspace(), stripeKey)).value, testKey);
        VERIFY_CONTAINS(d.console.text("account"), "acct_sandbox, in test mode");
        d.console.click("goto-customers");
        EVENTUALLY_EQUAL(d.console.cell(0, "Tier"), "Pro");

        d.stripe.advance(1);
        d.stripe.subscribe("u_2");
        EVENTUALLY_EQUAL(d.console.cell(0, "Name"), "Name of u_2");

        d.console.click("goto-settings");
        d.console.click("removeKey");
        EVENTUALLY_EQUAL(d.console.text("syncStatus"), "Not connected to Stripe");
    }

    void aRestrictedKeyIsToldWhatItLacksAndCanBeCheckedAgain()
    {
        Setup d;
        d.proxy.meddle = [](const http::Request& request, const auto& forward) {
            return request.method == "POST" || request.path == u"/v1/disputes" ? stripeError(403) : forward();
        };
        check(d.console, "rk_test_all");
        EVENTUALLY_CONTAINS(d.console.text("keyPermissions"), "Disputes: Read. Disputes go unnoticed.");
        VERIFY_CONTAINS(d.console.text("keyPermissions"),
                        "Charges and refunds: Write. Nothing can be refunded, and no receipt sent.");
        QCOMPARE(d.console.text("connectNext"), "Connect");

        d.proxy.meddle = [](const http::Request& request, const auto& forward) {
            return request.path == u"/v1/disputes" ? stripeError(500) : forward();
        };
        d.console.click("checkAgain");
        EVENTUALLY_CONTAINS(d.console.text("keyPermissions"), "could not be checked");

        d.proxy.meddle = {};
        d.console.click("checkAgain");
        EVENTUALLY_EQUAL(d.console.text("connectNext"), "Connect");
        QVERIFY(!d.console.shows("keyPermissions") && !d.console.shows("checkAgain"));
    }

    void aWorkspaceThatOnlySyncsIsNotWarnedOfASigningSecret()
    {
        Setup d;
        EVENTUALLY_CONTAINS(d.console.text("listenerStatus"), "No signing secret");
        connectWith(d.console, testKey);
        EVENTUALLY_CONTAINS(d.console.text("secretState"), "None is needed");
        QVERIFY(!d.console.text("listenerStatus").contains("secret"));

        Story s("webhook");
        s.customer("notes");
        QCOMPARE(postEvent(d.console.port(), s.events.first(), QDateTime::currentSecsSinceEpoch()).status,
                 400);
        EVENTUALLY_CONTAINS(d.console.text("listenerStatus"), "No signing secret");
        VERIFY_CONTAINS(d.console.text("secretState"), "every delivery is refused");
    }

    void aFirstSyncWithNoAppsAsksForNothingMore()
    {
        Setup d;
        store::saveApps(d.scratch.db(), {});
        d.stripe.subscribe("u_1");
        connectWith(d.console, testKey);
        EVENTUALLY_CONTAINS(d.console.text("syncStatus"), "Synced");
        d.console.click("goto-customers");
        EVENTUALLY_EQUAL(d.console.cell(0, "Plan"), "Metrics");
        QVERIFY(!d.console.shows("notice"));
        QCOMPARE(d.scratch.findings().size(), 0);
    }

    void aSyncCanBeCancelledAndGoesOnFromThere()
    {
        Setup d;
        const auto wasAskedFor = [&](const QString& path) {
            return std::ranges::count(d.proxy.requests, path, &http::Request::path) > 0;
        };
        d.proxy.meddle = [](const http::Request& request, const auto& forward) {
            return request.path == u"/v1/invoices" ? std::nullopt : std::optional(forward());
        };
        connectWith(d.console, testKey);
        EVENTUALLY(wasAskedFor("/v1/invoices") && d.console.shows("cancelSync"));
        d.console.click("cancelSync");
        EVENTUALLY(!d.console.shows("cancelSync"));
        QCOMPARE(d.console.text("syncStatus"), "The sync is paused");

        const ExpectedWarnings logged("The job sync failed");
        d.proxy.requests.clear();
        d.proxy.meddle = [](const auto&, const auto&) { return stripeError(401); };
        d.console.click("syncNow");
        EVENTUALLY_CONTAINS(d.console.text("syncProblem"), "does not accept the key");
        QVERIFY(!d.proxy.requests.isEmpty() && !wasAskedFor("/v1/products"));

        d.proxy.meddle = {};
        d.console.click("syncNow");
        EVENTUALLY_CONTAINS(d.console.text("syncStatus"), "Synced");
        QVERIFY(!d.console.shows("syncProblem"));
    }

    void aLiveKeyGetsAWorkspaceOfItsOwn()
    {
        Setup d;
        d.proxy.meddle = [](const http::Request& request, const auto&) {
            return httpAnswer(200, request.path == u"/v1/account"
                                       ? encoded({{"id", "acct_1"},
                                                  {"object", "account"},
                                                  {"business_profile", QJsonObject{{"name", "<b>A & B"}}}})
                                       : encoded({{"object", "list"}}));
        };
        connectWith(d.console, "sk_live_1");
        QVERIFY(d.console.switchesTo("<b>A & B"));
        QVERIFY(d.console.shows("liveStrip"));
        EVENTUALLY_CONTAINS(d.console.text("syncStatus"), "Synced");
        QCOMPARE(awaited(readSecret(d.scratch.workspace(), stripeKey)).value, "");
    }
};

const bool connectAdded = addToSuite<ConnectTest>("connect");

} // namespace billhook::test

#include "connect_test.moc"
