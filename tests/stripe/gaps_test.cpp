#include "stripe/entry.h"
#include "sync/engine.h"
#include "tests/support/http_client.h"
#include "tests/support/offline_stripe.h"
#include "tests/support/proxy.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// A server with a key, which is told only a part of what happens.
class GapsTest : public QObject {
    Q_OBJECT

    struct Served {
        OfflineStripe stripe;
        Proxy proxy{stripe.port()};
        Scratch scratch{Scratch::Stock::Apps};
        CliProcess server{
            scratch.workspace().folder(), {"serve", "--port", "0"}, connectedTo(proxy.serverPort())};
    };

    static QJsonObject lastEvent(OfflineStripe& stripe, const QString& type)
    {
        return stripe.all("events", {{"type", type}}).first();
    }

    static QStringList findingsIn(Scratch& scratch)
    {
        QStringList kinds;
        for (const Finding& finding : scratch.findings())
            kinds << nameOf(finding.kind);
        return kinds;
    }

private slots:
    void anInvoiceAloneLeadsToItsUsersTier()
    {
        Served s;
        const QJsonObject subscription =
            s.stripe.subscribe("u_1", {{"metadata", QJsonObject{{"user_id", "u_1"}}}});
        const QJsonValue item = subscription["items"]["data"][0]["id"];
        // Studio has no plans, so only the product's metadata can name this tier.
        s.stripe.post("subscriptions/" + subscription["id"].toString(),
                      {{"items", QJsonArray{QJsonObject{{"id", item}, {"price", "price_s1_pro_month"}}}}});
        s.scratch.deliver(lastEvent(s.stripe, "invoice.paid"));

        EVENTUALLY_EQUAL(s.scratch.access("saas1", "u_1", toUnix(systemTime()) - start).value("tier"), "pro");
    }

    void aPartialListIsFinished()
    {
        Served s;
        const QJsonValue customer = s.stripe.post("customers").value("id");
        for (int line = 0; line < 12; ++line)
            s.stripe.post("invoiceitems", {{"customer", customer}, {"amount", 1}});
        const QString id =
            s.stripe.post("invoices", {{"customer", customer}, {"pending_invoice_items_behavior", "include"}})
                .value("id")
                .toString();
        s.scratch.deliver(lastEvent(s.stripe, "invoice.created"));
        QCOMPARE(findingsIn(s.scratch), QStringList{"partial_list"});

        EVENTUALLY_EQUAL(findingsIn(s.scratch), QStringList());
        QCOMPARE(s.scratch.show(id).value("object")["lines"]["data"].toArray().size(), 12);
    }

    void whatEventsLackOfPricesAndCouponsIsRead()
    {
        Served s;
        const QJsonArray tiers{QJsonObject{{"up_to", "inf"}, {"unit_amount", 700}}};
        const QJsonObject price =
            s.stripe.post("prices", {{"product", "prod_metrics"},
                                     {"currency", "usd"},
                                     {"billing_scheme", "tiered"},
                                     {"tiers_mode", "volume"},
                                     {"tiers", tiers},
                                     {"recurring", QJsonObject{{"interval", "month"}}}});
        const QJsonObject products{{"products", QJsonArray{"prod_desk"}}};
        s.stripe.post("coupons", {{"id", "desk_only"}, {"percent_off", 10}, {"applies_to", products}});
        const Events told{lastEvent(s.stripe, "price.created"), lastEvent(s.stripe, "coupon.created")};
        QVERIFY(!jsonLines(told).contains("\"up_to\"") && !jsonLines(told).contains("applies_to"));
        s.scratch.deliver(told);

        EVENTUALLY_EQUAL(s.scratch.show(price["id"].toString()).value("object")["tiers"][0]["unit_amount"],
                         700);
        EVENTUALLY_EQUAL(s.scratch.show("desk_only").value("object")["applies_to"], products);
    }

    void anUnsureOrderIsSettledByARead()
    {
        Served s;
        const QJsonObject customer = s.stripe.post("customers", {{"name", "True"}});
        // Dated ahead, as when the clocks differ, so that the read cannot win by its time.
        const qint64 second = toUnix(systemTime()) + hour;
        Events tied;
        for (const QString name : {"Yes", "Zany"}) {
            tied << QJsonObject{{"id", "zz_" + name},
                                {"object", "event"},
                                {"type", "customer.updated"},
                                {"created", second},
                                {"data", QJsonObject{{"object", merged(customer, {{"name", name}})}}}};
        }
        s.scratch.deliver(tied);
        QCOMPARE(findingsIn(s.scratch), QStringList{"order_unsure"});

        EVENTUALLY_EQUAL(findingsIn(s.scratch), QStringList());
        outputOf(s.scratch.workspace().folder(), {"rebuild"});
        COMPARE_KEYS(s.scratch.show(customer["id"].toString()), {{"name", "True"}});
        QCOMPARE(findingsIn(s.scratch), QStringList());
    }

    void aReadDoesNotUndoWhatHappenedAfterItWasSent()
    {
        Story story("read");
        story.customer("metrics");
        Billed subscription = story.subscribe(0, "price_metrics_pro");
        const QJsonObject reading = stripe::readingOf(story.json(subscription), storyTime(100), {});
        story.changePrice(100, subscription, "price_metrics_team");

        for (const Events& order : {story.events + Events{reading}, Events{reading} + story.events}) {
            Scratch scratch;
            scratch.deliver(order);
            COMPARE_KEYS(scratch.access(story, 200), {{"tier", "team"}});
            QCOMPARE(findingsIn(scratch), QStringList());
        }
    }

    void aParentThatStripeLacksIsAskedForOnce()
    {
        Served s;
        const auto timesAsked = [&](const QString& id) {
            return std::ranges::count(s.proxy.requests, "/v1/customers/" + id, &http::Request::path);
        };
        for (const QString id : {"cus_first", "cus_second"}) {
            s.scratch.deliver(QJsonObject{{"id", "in_" + id}, {"object", "invoice"}, {"customer", id}});
            EVENTUALLY_EQUAL(timesAsked(id), 1);
        }
        QCOMPARE(timesAsked("cus_first"), 1);
        QCOMPARE(s.server.err().remove(QRegularExpression("(No signing|Set the variable).*\n")), "");
    }

    void billingTimeFollowsTheSandbox()
    {
        Served s;
        s.stripe.subscribe("u_1");
        s.scratch.deliver(s.stripe.all("events"));
        const auto listed = [&] {
            return encoded(outputOf(s.scratch.workspace().folder(), {"list", "findings"})[0].toObject());
        };
        QCOMPARE(listed(), "{}");

        // No webhook tells of the renewal, so by the sandbox's clock the subscription is overdue for news.
        s.stripe.advance(40);
        EVENTUALLY_CONTAINS(QString(listed()), "stale_subscription");
    }
};

const bool gapsAdded = addToSuite<GapsTest>("gaps");

} // namespace billhook::test

#include "gaps_test.moc"
