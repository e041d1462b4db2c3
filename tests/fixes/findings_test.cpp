#include "tests/support/http_client.h"
#include "tests/support/office.h"
#include "tests/support/proxy.h"
#include "tests/support/suite.h"

#include <QUrl>

namespace billhook::test {

class FindingsTest : public QObject {
    Q_OBJECT

    static QStringList kindsIn(const QJsonValue& findings)
    {
        QStringList kinds;
        for (const QJsonValue finding : findings.toArray())
            kinds << finding["kind"].toString();
        kinds.sort();
        return kinds;
    }

    static QStringList openIn(const Office& office)
    {
        return kindsIn(office.run({"list", "findings"}).array());
    }

    static void deliver(Office& office, const QString& type)
    {
        office.scratch.deliver(office.stripe.all("events", {{"type", type}}).first());
    }

private slots:
    void whatIsReadBecomesAVersionOnlyWithTheFix()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QString id = textAt(sub, "id");
        office.stripe.advance(1);
        office.stripe.post("subscriptions/" + id, {{"cancel_at_period_end", true}});
        office.stripe.remove("subscriptions/" + id);
        const QJsonValue finding = office.run({"reconcile"}, 3)["findings"][0];
        QVERIFY(finding["values"].toArray().contains(
            QJsonObject{{"what", "status"}, {"billhook", "active"}, {"other", "canceled"}}));
        VERIFY_CONTAINS(encoded(office.preview({"reread", id})), "Metrics · Free plan");
        QCOMPARE(office.access("metrics", "u1").value("tier"), "pro");

        // A late webhook that is not the last one leaves it open.
        deliver(office, "customer.subscription.updated");
        QCOMPARE(openIn(office), {"differs_from_stripe"});
        deliver(office, "customer.subscription.deleted");
        QCOMPARE(openIn(office), {});
    }

    void fixTakesWhatWasMissedAndLeavesTheRest()
    {
        Office office;
        Story ghost("ghost");
        const QString gone = ghost.customer("metrics");
        office.scratch.deliver(ghost.events);
        office.stripe.subscribe("u1");
        QCOMPARE(kindsIn(office.run({"reconcile"}, 3)["findings"]).count("missing_locally"), 4);
        QCOMPARE(office.access("metrics", "u1").value("tier"), "free");
        QCOMPARE(office.run({"reconcile", "--offline", "--fix"}, 3)["fixed"], 0);

        const QJsonDocument fixed = office.run({"reconcile", "--fix"}, 3);
        QCOMPARE(fixed["fixed"], 4);
        QCOMPARE(kindsIn(fixed["findings"]), {"missing_in_stripe"});
        QCOMPARE(office.audit().size(), 4);
        QCOMPARE(office.access("metrics", "u1").value("tier"), "pro");

        office.apply({"mark-deleted", gone});
        office.run({"rebuild"});
        QCOMPARE(office.run({"show", gone})["deleted"], true);
        office.run({"reconcile"});
        ghost.send(QDateTime::currentSecsSinceEpoch() - start + 5, "customer.updated", ghost.buyer);
        office.scratch.deliver(ghost.events.last());
        QCOMPARE(office.run({"show", gone})["deleted"], false);
        VERIFY_CONTAINS(office.refusal({"mark-deleted", "price_metrics_pro"}), "Stripe still has it");
    }

    void aRunThatStripeCutsShortSaysSoAndKeepsWhatItFound()
    {
        Office office;
        office.stripe.subscribe("u1");
        Proxy proxy(office.stripe.port());
        proxy.meddle = [](const http::Request& request, const auto& forward) {
            return request.path == "/v1/invoices" ? stripeError(401) : forward();
        };
        const QJsonDocument result =
            outputOf(office.folder(), {"reconcile"}, connectedTo(proxy.serverPort()), 3);
        QCOMPARE(result["complete"], false);
        QCOMPARE(kindsIn(result["findings"]), QStringList({"missing_locally", "missing_locally"}));
    }

    void aCheckoutSessionsIdIsEnough()
    {
        Office office;
        const QJsonObject session = office.stripe.post(
            "checkout/sessions",
            {{"mode", "subscription"},
             {"success_url", "https://scout.example"},
             {"client_reference_id", "u1"},
             {"line_items", QJsonArray{QJsonObject{{"price", "price_desk_monthly"}, {"quantity", 1}}}}});
        const QByteArray path = QUrl(textAt(session, "url")).path().toUtf8();
        HttpClient(office.stripe.port())
            .ask("POST " + path + " HTTP/1.1\r\nHost: x\r\nContent-Length: 11\r\n\r\noutcome=pay");
        VERIFY_CONTAINS(office.refusal({"reconcile-checkout", "cs_test_none"}), "Stripe has no checkout");
        VERIFY_CONTAINS(encoded(office.apply({"reconcile-checkout", textAt(session, "id")})),
                        "Scout · Desk plan");
        COMPARE_KEYS(office.access("scout", "u1"), {{"tier", "desk"}, {"source", "subscription"}});
    }

    void anUnknownPriceIsMapped()
    {
        Office office;
        const QString price =
            textAt(office.stripe.post("prices", {{"product", "prod_metrics"},
                                                 {"currency", "usd"},
                                                 {"unit_amount", 5},
                                                 {"recurring", QJsonObject{{"interval", "month"}}}}),
                   "id");
        office.subscribe("metrics", "u1", price);
        QCOMPARE(openIn(office), {"unknown_price"});
        VERIFY_CONTAINS(office.refusal({"map-price", price, "--plan", "gold"}), "pro, team");
        office.apply({"map-price", price, "--plan", "team"});
        QCOMPARE(openIn(office), {});
        QCOMPARE(office.access("metrics", "u1").value("tier"), "team");
    }

    void aCustomerIsLinkedAndGivenATier()
    {
        Office office;
        const QString customer = textAt(office.stripe.subscribe({}, {{"metadata", ""}}), "customer");
        office.run({"sync"});
        QCOMPARE(openIn(office), {"no_user"});
        VERIFY_CONTAINS(office.refusal({"grant", customer, "--tier", "team", "--until", "2099-01-01"}),
                        "Link it first");
        QCOMPARE(amountsIn(office.apply({"link", customer, "--user", "u7"})), {});
        QCOMPARE(openIn(office), {});
        QCOMPARE(office.access("metrics", "u7").value("tier"), "pro");

        office.apply({"grant", customer, "--tier", "team", "--until", "2099-01-01"}, "outage");
        COMPARE_KEYS(office.access("metrics", "u7"),
                     {{"tier", "team"}, {"source", "grant"}, {"ends_at", "2099-01-01T00:00:00Z"}});
        office.apply({"end-grant", "u7", "--app", "metrics"});
        QCOMPARE(office.access("metrics", "u7").value("tier"), "pro");
        office.apply({"unlink", customer});
        QCOMPARE(office.access("metrics", "u7").value("tier"), "free");
        office.apply({"note", customer}, "=cmd <b>rang</b>");
        QCOMPARE(office.run({"show", customer})["notes"][0]["reason"], "=cmd <b>rang</b>");
        QCOMPARE(office.stripe.all("invoices").size(), 1);

        // With Stripe down, and for a user who has never been a customer.
        office.variables = connectedTo(1);
        office.apply({"grant", "u8", "--app", "scout", "--tier", "desk", "--until", "2099-01-01"});
        QCOMPARE(office.access("scout", "u8").value("tier"), "desk");
    }

    void theChosenCustomerGetsNewCheckouts()
    {
        Office office;
        const QJsonObject user{{"metadata", QJsonObject{{"app_id", "metrics"}, {"user_id", "u1"}}}};
        const QString older = textAt(office.stripe.post("customers", user), "id");
        office.stripe.advance(1);
        office.stripe.post("customers", user);
        office.run({"sync"});
        QCOMPARE(openIn(office), {"duplicate_customer"});
        office.apply({"choose-customer", "u1", "--app", "metrics", "--customer", older});
        QCOMPARE(openIn(office), {});
        office.apply({"checkout-link", "u1", "--app", "metrics", "--plan", "pro"});
        QCOMPARE(office.stripe.all("checkout/sessions").first().value("customer"), older);
    }

    void aDismissalHoldsUntilSomethingElseIsWrong()
    {
        Office office;
        const QString customer = textAt(office.subscribe("metrics", "u1", "price_metrics_pro"), "customer");
        office.stripe.post("customers/" + customer, {{"name", "Secret Name"}});
        const QJsonValue finding = office.run({"reconcile"}, 3)["findings"][0];
        QVERIFY(!finding["summary"].toString().contains("Secret"));
        office.apply({"dismiss", finding["id"].toString()}, "harmless");
        QCOMPARE(office.run({"reconcile", "--fix"})["fixed"], 0);
        QCOMPARE(office.run({"list", "findings", "--status", "dismissed"})[0]["id"], finding["id"]);
        office.apply({"reopen", finding["id"].toString()});
        QCOMPARE(openIn(office), {"differs_from_stripe"});

        office.apply({"dismiss", finding["id"].toString()});
        office.stripe.post("customers/" + customer, {{"metadata", QJsonObject{{"user_id", "u2"}}}});
        office.run({"reconcile"}, 3);
    }

    void aFailedEventIsReplayedOnlyIfThatWouldWork()
    {
        Office office;
        Story s("failed");
        s.customer("metrics");
        s.subscribe(0, "price_metrics_pro", {{"cancel_at", "soon"}});
        office.scratch.deliver(s.events);
        const QString unreadable = textAt(s.events.last(), "id");
        VERIFY_CONTAINS(office.refusal({"replay", unreadable}), "would fail again");

        // As an older reader would have left it.
        office.scratch.db().run("UPDATE journal SET outcome = 'failed', note = 'old' WHERE id = ?",
                                {textAt(s.events.first(), "id")});
        const QJsonDocument result = office.run({"reconcile", "--offline", "--fix"}, 3);
        QCOMPARE(result["fixed"], 1);
        QCOMPARE(kindsIn(result["findings"]), {"failed_event"});
        QCOMPARE(result["findings"][0]["objects"][0], unreadable);
    }

    void aWorkspaceWithOnlyReadsStillHasATimeline()
    {
        Office office;
        const QJsonObject sub = office.stripe.subscribe("u1");
        office.stripe.advance(3);
        const Scratch later(Scratch::Stock::Apps);
        outputOf(later.workspace().folder(), {"sync"}, office.variables);
        outputOf(later.workspace().folder(),
                 {"fix", "refund", textAt(sub, "latest_invoice"), "--reason", "goodwill", "--yes"},
                 office.variables);
        CliProcess show(later.workspace().folder(), {"show", textAt(sub, "customer")});
        QCOMPARE(show.exitStatus(), 0);
        for (const char* words :
             {"Subscribed", "Paid $9.00", "Refunded $9.00", "gave a refund", "Reason: goodwill"})
            QVERIFY2(show.out().count(words) == 1, qPrintable(words + show.out()));
    }
};

const bool findingsAdded = addToSuite<FindingsTest>("findings");

} // namespace billhook::test

#include "findings_test.moc"
