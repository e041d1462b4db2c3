#include "sync/engine.h"
#include "sync/sync.h"
#include "tests/support/http_client.h"
#include "tests/support/offline_stripe.h"
#include "tests/support/proxy.h"
#include "tests/support/suite.h"

namespace billhook::test {

class SyncTest : public QObject {
    Q_OBJECT

    static QJsonObject syncOf(const Scratch& scratch, quint16 port, int status = 0)
    {
        return outputOf(scratch.workspace().folder(), {"sync"}, connectedTo(port), status).object();
    }

    static QJsonObject accessOf(const Scratch& scratch, const QString& userId)
    {
        return outputOf(scratch.workspace().folder(), {"access", "--app", "metrics", "--user", userId})
            .object();
    }

    static QStringList freshMirrorOf(const OfflineStripe& stripe)
    {
        const Scratch scratch(Scratch::Stock::Apps);
        syncOf(scratch, stripe.port());
        return mirrorIn(scratch.workspace().folder());
    }

private slots:
    void aFullSyncAndWebhooksAloneAgree_data()
    {
        QTest::addColumn<QString>("shape");
        QTest::newRow("current") << "current";
        QTest::newRow("old") << "old";
    }

    void aFullSyncAndWebhooksAloneAgree()
    {
        QFETCH(QString, shape);
        Scratch hooked(Scratch::Stock::Apps);
        CliProcess server(hooked.workspace().folder(), {"serve", "--port", "0"},
                          {{"STRIPE_WEBHOOK_SECRET", testSecret}});
        const QString url = loopback(server.waitForPort()).toString() + "/stripe/webhook";
        OfflineStripe stripe({"--customers", "60", "--seed", "7", "--shape", shape, "--webhook-url", url});
        const QString last = stripe.get("events", {{"limit", 1}}).value("data")[0]["id"].toString();
        QTRY_VERIFY_WITH_TIMEOUT(store::findEntry(hooked.db(), last), 200'000);

        const QStringList mirror = mirrorIn(hooked.workspace().folder());
        QVERIFY(stripe.all("invoices").size() > 200);
        QCOMPARE(mirror.size(), 60 + stripe.all("subscriptions", {{"status", "all"}}).size()
                                    + stripe.all("invoices").size());
        for (const char* state : {"active", "ended", "none"})
            QVERIFY2(!mirror.filter(QString(R"("state":"%1")").arg(state)).isEmpty(), state);
        QCOMPARE(freshMirrorOf(stripe), mirror);
        QCOMPARE(outputOf(hooked.workspace().folder(), {"reconcile", "--offline"})["findings"], QJsonArray());
    }

    void theFirstRunReadsWhatListsHide()
    {
        OfflineStripe stripe;
        const QJsonValue clock = stripe.post("test_helpers/test_clocks", {{"frozen_time", 1}}).value("id");
        const QJsonObject timed = stripe.subscribe("u_clock", {{"test_clock", clock}});
        const QJsonObject schedule =
            stripe.post("subscription_schedules", {{"from_subscription", timed["id"]}});
        const QJsonObject gone = stripe.subscribe("u_gone");
        stripe.remove("subscriptions/" + gone["id"].toString());
        for (int line = 0; line < 105; ++line)
            stripe.post("invoiceitems", {{"customer", gone["customer"]}, {"amount", 1}});
        const QJsonObject longOne = stripe.post(
            "invoices", {{"customer", gone["customer"]}, {"pending_invoice_items_behavior", "include"}});
        // So that the events, which a first run also glances at, cannot be the source.
        stripe.advance(1);

        Scratch scratch(Scratch::Stock::Apps);
        COMPARE_KEYS(syncOf(scratch, stripe.port()), {{"full", true}, {"events", 0}});
        COMPARE_KEYS(accessOf(scratch, "u_clock"), {{"tier", "pro"}, {"state", "active"}});
        COMPARE_KEYS(accessOf(scratch, "u_gone"), {{"tier", "free"}, {"subscription_status", "canceled"}});
        VERIFY_CONTAINS(encoded(accessOf(scratch, "u_clock")), "as read from Stripe");
        for (const QJsonValue& id :
             {timed["latest_invoice"], schedule["id"], QJsonValue("price_analyst_2025")})
            QVERIFY2(!scratch.show(id.toString()).isEmpty(), qPrintable(id.toString()));
        QCOMPARE(scratch.show(longOne["id"].toString()).value("object")["lines"]["data"].toArray().size(),
                 105);

        const QStringList before = mirrorIn(scratch.workspace().folder());
        outputOf(scratch.workspace().folder(), {"rebuild"});
        QCOMPARE(mirrorIn(scratch.workspace().folder()), before);
    }

    void laterRunsReadEventsUntilStripeHasForgottenThem()
    {
        OfflineStripe stripe;
        Proxy proxy(stripe.port());
        const Scratch scratch(Scratch::Stock::Apps);
        const QJsonObject leaver = stripe.subscribe("u_leaver");
        syncOf(scratch, proxy.serverPort());

        const QString id = stripe.subscribe("u_new").value("id").toString();
        stripe.post("subscriptions/" + id, {{"cancel_at_period_end", true}});
        stripe.advance(27);
        proxy.requests.clear();
        COMPARE_KEYS(syncOf(scratch, proxy.serverPort()), {{"full", false}, {"objects", 0}});
        QCOMPARE(proxy.requests.size(), 2); // whose key it is, and one page of events
        COMPARE_KEYS(accessOf(scratch, "u_new"), {{"tier", "pro"}, {"cancel_at_period_end", true}});

        stripe.remove("customers/" + leaver["customer"].toString());
        stripe.advance(31);
        COMPARE_KEYS(syncOf(scratch, proxy.serverPort()), {{"full", true}});
        COMPARE_KEYS(accessOf(scratch, "u_new"), {{"tier", "free"}});
        COMPARE_KEYS(outputOf(scratch.workspace().folder(), {"show", leaver["customer"].toString()}).object(),
                     {{"deleted", true}, {"name", "Name of u_leaver"}});
    }

    void aQuietPollIsOneRequestAndNoWrite()
    {
        const OfflineStripe stripe;
        Proxy proxy(stripe.port());
        Scratch scratch(Scratch::Stock::Apps);
        const QByteArray own = qgetenv("STRIPE_API_BASE");
        qputenv("STRIPE_API_BASE", loopback(proxy.serverPort()).toEncoded());
        Connection connection(scratch.workspace(), nullptr, {testKey}, systemTime);
        qputenv("STRIPE_API_BASE", own);
        const auto keepProxyGoing = [](qint64, qint64) {
            QCoreApplication::processEvents();
            return true;
        };
        QVERIFY(sync(scratch.db(), connection, SyncScope::Poll, keepProxyGoing).wasFull);

        proxy.requests.clear();
        const auto watcher = scratch.workspace().connect();
        const qint64 mark = watcher->dialect().polledChangeMark();
        QVERIFY(sync(scratch.db(), connection, SyncScope::Poll, keepProxyGoing).upTo);
        QCOMPARE(proxy.requests.size(), 1);
        QCOMPARE(watcher->dialect().polledChangeMark(), mark);
    }

    void passingTroubleIsRiddenOut()
    {
        OfflineStripe stripe({"--customers", "40", "--seed", "3"});
        Proxy proxy(stripe.port());
        proxy.meddle = [&](const auto&, const auto& forward) -> QByteArray {
            const QList<QByteArray> troubles{stripeError(429), stripeError(500), {}, forward().chopped(20)};
            const qsizetype count = proxy.requests.size();
            return count % 3 == 0 ? troubles[count / 3 % 4] : forward();
        };
        const Scratch scratch(Scratch::Stock::Apps);
        syncOf(scratch, proxy.serverPort());
        QCOMPARE(mirrorIn(scratch.workspace().folder()), freshMirrorOf(stripe));
    }

    void aStoppedRunIsTakenUpByTheNext_data()
    {
        QTest::addColumn<QByteArray>("answer");
        QTest::addColumn<int>("status");
        QTest::newRow("429") << stripeError(429) << 1;
        QTest::newRow("500") << stripeError(500, {}, "Stripe-Should-Retry: false\r\n") << 1;
        QTest::newRow("dropped") << QByteArray() << 1;
        QTest::newRow("killed") << QByteArray() << -1;
    }

    void aStoppedRunIsTakenUpByTheNext()
    {
        QFETCH(QByteArray, answer);
        QFETCH(int, status);
        OfflineStripe stripe({"--customers", "50", "--seed", "3"});
        Proxy proxy(stripe.port());
        const Scratch scratch(Scratch::Stock::Apps);
        CliProcess first(scratch.workspace().folder(), {"sync"}, connectedTo(proxy.serverPort()));
        int invoicePages = 0;
        proxy.meddle = [&](const http::Request& request, const auto& forward) {
            // The second page is asked for before the first is stored.
            if (request.path != u"/v1/invoices" || ++invoicePages < 3)
                return forward();
            if (status < 0)
                first.kill();
            return answer;
        };
        QCOMPARE(first.exitStatus(), status);

        // Meanwhile, things change in the lists that were already read.
        stripe.remove("subscriptions/"
                      + stripe.all("subscriptions", {{"status", "active"}}).first()["id"].toString());
        stripe.subscribe("u_meanwhile");
        proxy.meddle = {};
        proxy.requests.clear();
        COMPARE_KEYS(syncOf(scratch, proxy.serverPort()), {{"full", true}});
        QStringList paths;
        for (const http::Request& request : std::as_const(proxy.requests))
            paths << request.path;
        QVERIFY(!paths.contains("/v1/products") && paths.contains("/v1/invoices"));
        QVERIFY(proxy.requests[paths.indexOf("/v1/invoices")].query.contains("starting_after"));
        QCOMPARE(mirrorIn(scratch.workspace().folder()), freshMirrorOf(stripe));
    }

    void aForbiddenListIsNamedAndTriedAgainLater()
    {
        OfflineStripe stripe;
        const QJsonObject subscription = stripe.subscribe("u_1");
        stripe.advance(1);
        Proxy proxy(stripe.port());
        proxy.meddle = [](const http::Request& request, const auto& forward) {
            return request.path.startsWith(u"/v1/invoices") ? stripeError(403) : forward();
        };
        Scratch scratch(Scratch::Stock::Apps);
        VERIFY_CONTAINS(encoded(syncOf(scratch, proxy.serverPort(), 3)),
                        "no permission for GET /v1/invoices");
        COMPARE_KEYS(accessOf(scratch, "u_1"), {{"tier", "pro"}});

        proxy.meddle = {};
        VERIFY_CONTAINS(
            outputOf(scratch.workspace().folder(), {"doctor"}, connectedTo(stripe.port())).toJson(),
            "still unread");
        syncOf(scratch, proxy.serverPort());
        COMPARE_KEYS(scratch.show(subscription["latest_invoice"].toString()), {{"status", "paid"}});
    }

    void aListThatKeepsFailingDoesNotHoldUpChanges()
    {
        OfflineStripe stripe;
        Proxy proxy(stripe.port());
        proxy.meddle = [](const http::Request& request, const auto& forward) {
            return request.path == u"/v1/disputes" ? stripeError(500, {}, "Stripe-Should-Retry: false\r\n")
                                                   : forward();
        };
        const Scratch scratch(Scratch::Stock::Apps);
        syncOf(scratch, proxy.serverPort(), 1);
        stripe.subscribe("u_later");
        syncOf(scratch, proxy.serverPort(), 1);
        COMPARE_KEYS(accessOf(scratch, "u_later"), {{"tier", "pro"}});
    }

    void reconcileNamesWhatDiffersAndChangesNothing()
    {
        OfflineStripe stripe({"--customers", "20", "--seed", "5"});
        Scratch scratch(Scratch::Stock::Apps);
        const QString folder = scratch.workspace().folder();
        const QJsonObject leaver = stripe.subscribe("u_leaver");
        syncOf(scratch, stripe.port());
        QCOMPARE(outputOf(folder, {"reconcile"}, connectedTo(stripe.port()))["findings"], QJsonArray());

        const QString left = leaver["id"].toString();
        stripe.remove("subscriptions/" + left);
        const QString unheard = stripe.post("customers").value("id").toString();
        scratch.deliver(QJsonObject{{"id", "cus_elsewhere"}, {"object", "customer"}});
        const QStringList before = mirrorIn(folder);
        QJsonObject found;
        for (const QJsonValue finding :
             outputOf(folder, {"reconcile"}, connectedTo(stripe.port()), 3)["findings"].toArray())
            found[finding["objects"][0].toString()] =
                finding["kind"].toString() + finding["user_id"].toString();
        QCOMPARE(found, QJsonObject({{left, "differs_from_stripeu_leaver"},
                                     {unheard, "missing_locally"},
                                     {"cus_elsewhere", "missing_in_stripe"}}));
        QCOMPARE(mirrorIn(folder), before);
        VERIFY_CONTAINS(outputOf(folder, {"sync", "--full"}, connectedTo(stripe.port()), 3).toJson(),
                        "does not have: 1");
    }

    void aKeyOfAnotherAccountOrModeIsRefused()
    {
        const OfflineStripe stripe;
        Proxy proxy(stripe.port());
        const Scratch scratch(Scratch::Stock::Apps);
        const auto refusalOf = [&](const QString& key) {
            proxy.requests.clear();
            CliProcess run(scratch.workspace().folder(), {"sync"}, connectedTo(proxy.serverPort(), key));
            return run.exitStatus() == 1 ? run.err() : "not refused";
        };
        VERIFY_CONTAINS(refusalOf(""), "STRIPE_SECRET_KEY");
        VERIFY_CONTAINS(refusalOf("sk_live_1"), "this workspace is in test mode");
        QCOMPARE(proxy.requests.size(), 0);

        syncOf(scratch, proxy.serverPort());
        proxy.meddle = [](const auto&, const auto&) {
            return httpAnswer(200, R"({"id": "acct_other", "object": "account"})");
        };
        VERIFY_CONTAINS(refusalOf(testKey),
                        "belongs to the account acct_other, but this workspace mirrors acct_sandbox");
        QCOMPARE(proxy.requests.size(), 1);
    }
};

const bool syncAdded = addToSuite<SyncTest>("sync");

} // namespace billhook::test

#include "sync_test.moc"
