#include "tests/support/office.h"
#include "tests/support/postgres.h"
#include "tests/support/suite.h"

#include <QRandomGenerator>

namespace billhook::test {

/// What should be found is worked out here from Stripe's own JSON, with none of the product's readers.
class DriftTest : public QObject {
    Q_OBJECT

    static constexpr int customers = 500;

    /// The fields that docs/rules.md says are compared.
    static QJsonArray comparedIn(const QJsonObject& object)
    {
        static const QMap<QString, QStringList> fields{
            {"customer", {"name", "email", "balance"}},
            {"subscription", {"cancel_at", "cancel_at_period_end", "trial_end", "discounts", "schedule"}},
            {"invoice", {"total", "amount_remaining", "attempt_count"}},
            {"charge", {"amount", "amount_refunded"}},
            {"refund", {"amount"}}};
        QJsonArray values{object["status"], object["metadata"]["user_id"]};
        for (const QString& field : fields[textAt(object, "object")])
            values << object[field];
        for (const QJsonValue item : object["items"]["data"].toArray())
            values << item["price"]["id"] << item["quantity"] << item["current_period_end"];
        return values;
    }

    /// Sign-ups over three weeks; then upgrades, cancellations, refunds and failing cards; then renewals.
    /// Gives every event, newest first.
    static QList<QJsonObject> live(Office& office, QRandomGenerator& random)
    {
        QList<QJsonObject> subscriptions;
        for (int i = 0; i < customers; ++i) {
            subscriptions << office.stripe.subscribe(QString("u%1").arg(i));
            if (i % 25 == 24)
                office.stripe.advance(1);
        }
        for (const QJsonObject& sub : std::as_const(subscriptions)) {
            const QString path = "subscriptions/" + textAt(sub, "id");
            const QJsonObject upgrade{{"id", sub["items"]["data"][0]["id"]}, {"price", "price_metrics_team"}};
            const int fate = random.bounded(10);
            if (fate == 0)
                office.stripe.post(path, {{"items", QJsonArray{upgrade}}});
            else if (fate == 1)
                office.stripe.remove(path);
            else if (fate == 2)
                office.stripe.post(path, {{"cancel_at_period_end", true}});
            else if (fate == 3)
                office.useCard(sub, "pm_card_chargeCustomerFail");
            else if (fate == 4)
                office.stripe.post(
                    "refunds",
                    {{"charge",
                      office.stripe.all("charges", {{"customer", sub["customer"]}}).first().value("id")}});
        }
        // Stripe keeps events for only 30 days.
        const QList<QJsonObject> earlier = office.stripe.all("events");
        office.stripe.advance(17);
        return office.stripe.all("events", {{"created", QJsonObject{{"gt", earlier.first()["created"]}}}})
               + earlier;
    }

    /// Gives the last state of each object that got through.
    static QHash<QString, QJsonObject> deliverMost(Office& office, QRandomGenerator& random,
                                                   QList<QJsonObject> events)
    {
        QHash<QString, QJsonObject> heard;
        events.removeIf([&](const QJsonObject&) { return random.bounded(5) == 0; });
        for (const QJsonObject& event : std::as_const(events)) {
            const QJsonObject object = event["data"]["object"].toObject();
            if (!heard.contains(textAt(object, "id")))
                heard[textAt(object, "id")] = object;
        }
        std::shuffle(events.begin(), events.end(), random);
        office.run({"import", office.scratch.writeFile("events.jsonl", jsonLines(events))});
        return heard;
    }

    static QStringList missedOf(Office& office, const QHash<QString, QJsonObject>& heard)
    {
        QStringList missed;
        for (const QString path : {"customers", "subscriptions", "invoices", "charges", "refunds"}) {
            for (const QJsonObject& object : office.stripe.all(
                     path, path == u"subscriptions" ? QJsonObject{{"status", "all"}} : QJsonObject())) {
                const QString id = textAt(object, "id");
                if (!heard.contains(id))
                    missed << "missing_locally " + id;
                else if (comparedIn(heard[id]) != comparedIn(object))
                    missed << "differs_from_stripe " + id;
            }
        }
        return missed;
    }

    /// By user. Metrics has no limit to its grace, so a subscription that Stripe still retries gives access.
    static QMap<QString, std::pair<QString, QString>> truthIn(Office& office)
    {
        QMap<QString, std::pair<QString, QString>> users;
        for (const QJsonObject& sub : office.stripe.all(
                 "subscriptions", {{"status", "all"}, {"expand", QJsonArray{"data.customer"}}})) {
            const QString tier = sub["status"] == "canceled"
                                     ? "free"
                                     : sub["items"]["data"][0]["price"]["id"].toString().section('_', -1);
            users[sub["customer"]["metadata"]["user_id"].toString()] = {tier,
                                                                        sub["customer"]["id"].toString()};
        }
        return users;
    }

private slots:
    void everyDifferenceIsFoundAndNoOther()
    {
        Office office;
        QRandomGenerator random(5);
        QStringList expected = missedOf(office, deliverMost(office, random, live(office, random)));
        for (const char* kind : {"missing_locally", "differs_from_stripe"})
            QVERIFY2(expected.filter(kind).size() > 50,
                     qPrintable(kind + QString::number(expected.filter(kind).size())));

        const auto truth = truthIn(office);
        QCOMPARE(truth.size(), customers);
        QStringList corrupted = truth.keys();
        std::shuffle(corrupted.begin(), corrupted.end(), random);
        corrupted.resize(20);
        QStringList rows;
        QStringList rightRows;
        for (const QString& user : truth.keys()) {
            QStringList wrong{"free", "pro", "team", "gold"};
            wrong.removeAll(truth[user].first);
            const QString tier = corrupted.contains(user) ? wrong[random.bounded(3)] : truth[user].first;
            rows << QString("('%1', '%2', '%3')").arg(user, tier, truth[user].second);
            rightRows << user + '|' + truth[user].first;
            if (corrupted.contains(user))
                expected << "app_tier_differs " + user;
        }
        const Postgres postgres;
        postgres.run("CREATE TABLE users (id text PRIMARY KEY, tier text, stripe_customer_id text); INSERT "
                     "INTO users VALUES "
                     + rows.join(','));
        office.variables["PGPASSWORD"] = postgresPassword;
        office.run({"users", "link", postgres.address(), "--app", "metrics"});

        const QJsonDocument first = office.run({"reconcile"}, 3);
        QCOMPARE(first["complete"], true);
        QStringList found;
        for (const QJsonValue finding : first["findings"].toArray()) {
            const QString kind = finding["kind"].toString();
            const QString subject =
                (kind.startsWith("app_") ? finding["user_id"] : finding["objects"][0]).toString();
            // The mirror's own doubts about an object are no difference, and only ever come with one.
            if (kind != u"stale_subscription" || !expected.contains("differs_from_stripe " + subject))
                found << kind + ' ' + subject;
        }
        found.sort();
        expected.sort();
        QStringList unexpected;
        std::ranges::set_symmetric_difference(found, expected, std::back_inserter(unexpected));
        QVERIFY2(unexpected.isEmpty(),
                 qPrintable(unexpected.join('\n') + "\nof " + found.join(' ').left(200)));

        QCOMPARE(office.run({"reconcile", "--fix"}, 3)["findings"].toArray().size(), 20);
        office.apply({"set-writing", "metrics", "--writing", "fixes"});
        for (const QString& user : std::as_const(corrupted))
            office.run({"fix", "correct-row", user, "--app", "metrics", "--reason", "drift", "--yes"});
        QCOMPARE(office.run({"reconcile"})["findings"], QJsonArray());
        QCOMPARE(postgres.run(R"(SELECT id, tier FROM users ORDER BY id COLLATE "C")"), rightRows);
    }
};

const bool driftAdded = addToSuite<DriftTest>("drift");

} // namespace billhook::test

#include "drift_test.moc"
