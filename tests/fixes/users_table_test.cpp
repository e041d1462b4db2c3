#include "store/app_table/app_table.h"
#include "tests/support/office.h"
#include "tests/support/postgres.h"
#include "tests/support/suite.h"

#include <QDirIterator>
#include <QSqlQuery>

namespace billhook::test {

class UsersTableTest : public QObject {
    Q_OBJECT

    static constexpr auto ann = "00000000-0000-4000-8000-000000000001";
    static constexpr auto bob = "00000000-0000-4000-8000-000000000002";

    /// As a Supabase app has it.
    void makeTable() const
    {
        m_postgres.run(QString(R"(
            DROP SCHEMA IF EXISTS app CASCADE; CREATE SCHEMA app;
            CREATE TYPE app.level AS ENUM ('free', 'pro', 'analyst', 'desk', 'grace');
            CREATE TABLE app."User profiles" (id uuid PRIMARY KEY, email text, subscription_tier app.level NOT NULL,
                stripe_customer_id text, "isFounder" boolean, current_period_end timestamptz, grace_until timestamp, bio text);
            INSERT INTO app."User profiles" (id, email, subscription_tier, "isFounder", bio)
                VALUES ('%1', 'ann@x.example', 'free', false, 'keep'), ('%2', 'bob@x.example', 'free', false, 'keep');)")
                           .arg(ann, bob));
    }

    QString cellsOf(const QString& columns, const QString& id = ann) const
    {
        return m_postgres
            .run(QString(R"(SELECT %1 FROM app."User profiles" WHERE id = '%2')").arg(columns, id))
            .value(0);
    }

    void set(const QString& assignment, const QString& id = ann) const
    {
        m_postgres.run(QString(R"(UPDATE app."User profiles" SET %1 WHERE id = '%2')").arg(assignment, id));
    }

    void link(Office& office, const QString& appId) const
    {
        office.variables["BILLHOOK_USERS_PASSWORD_" + appId.toUpper()] = postgresPassword;
        office.run({"users", "link", m_postgres.address(), "--app", appId, "--table", "app.User profiles"});
    }

    Postgres m_postgres;

private slots:
    void init() { makeTable(); }

    void theLinkIsReadOnlyUntilAnOperatorSaysOtherwise()
    {
        Office office;
        const QJsonObject sub = office.subscribe("scout", ann, "price_desk_founder");
        office.subscribe("scout", "not a uuid'; --", "price_desk_monthly");
        link(office, "scout");
        const QStringList correction{"correct-row", ann, "--app", "scout"};
        QCOMPARE(office.run({"list", "findings", "--status", "app_tier_differs"})[0]["user_id"], ann);
        VERIFY_CONTAINS(office.refusal(correction), "read-only");

        office.apply({"set-writing", "scout", "--writing", "fixes"});
        VERIFY_CONTAINS(office.refusal({"correct-row", "not a uuid'; --", "--app", "scout"}), "has no user");
        const QJsonObject done = office.apply(correction);
        QCOMPARE(
            cellsOf(
                R"(subscription_tier, "isFounder", stripe_customer_id, extract(epoch FROM current_period_end)::bigint, email, bio)"),
            QString("desk|t|%1|%2|ann@x.example|keep")
                .arg(textAt(sub, "customer"))
                .arg(sub["items"]["data"][0]["current_period_end"].toInteger()));
        QCOMPARE(cellsOf("subscription_tier", bob), "free");
        QCOMPARE(done["audit"]["changes"][0],
                 QJsonObject({{"what", "subscription_tier"}, {"before", "free"}, {"after", "desk"}}));
        QCOMPARE(office.run({"list", "findings", "--status", "app_tier_differs"}).array(), QJsonArray());
        QCOMPARE(office.run({"show", textAt(sub, "customer")})["app_rows"]["scout"]["tier"], "desk");
        VERIFY_CONTAINS(office.refusal(correction), "already right");
    }

    void aRowThatHasChangedIsLeftAlone()
    {
        Office office;
        office.subscribe("scout", ann, "price_desk_monthly");
        link(office, "scout");
        office.apply({"set-writing", "scout", "--writing", "fixes"});
        const QStringList correction{"correct-row", ann, "--app", "scout"};
        const QString token = textAt(office.preview(correction), "preview");
        set("subscription_tier = 'analyst'");
        VERIFY_CONTAINS(office.refusal(correction + QStringList{"--expect", token}),
                        "changed since the preview");

        // Even in the instant between the last read and the write.
        store::AppTable table({"scout", m_postgres.address(), "app.User profiles", {}, Writing::Fixes},
                              postgresPassword);
        const UserRow was = table.rowsOf(ann).first();
        set("stripe_customer_id = 'cus_other'");
        QVERIFY(!table.update(was, {{UserField::Tier, "desk"}}));
        QCOMPARE(cellsOf("subscription_tier"), "analyst");
    }

    void anUnknownPriceOrAMissedWebhookLowersNoRow()
    {
        Office office;
        const QJsonObject price =
            office.stripe.post("prices", {{"product", "prod_metrics"},
                                          {"currency", "usd"},
                                          {"unit_amount", 5},
                                          {"recurring", QJsonObject{{"interval", "month"}}}});
        office.subscribe("metrics", ann, textAt(price, "id"));
        set("subscription_tier = 'pro'");
        set(QString("subscription_tier = 'pro', stripe_customer_id = '%1'")
                .arg(textAt(office.stripe.subscribe(bob), "customer")),
            bob);
        link(office, "metrics");
        office.apply({"set-writing", "metrics", "--writing", "current"});

        QVERIFY(!office.run({"reconcile"}, 3).toJson().contains("app_tier_differs"));
        QVERIFY(!office.run({"reconcile", "--offline"}, 3).toJson().contains("app_tier_differs"));
        VERIFY_CONTAINS(office.refusal({"correct-row", ann, "--app", "metrics"}), "Map the price first");
        office.apply({"correct-row", bob, "--app", "metrics"});
        QCOMPARE(cellsOf("subscription_tier") + cellsOf("subscription_tier", bob), "propro");
    }

    void aRowThatNamesAPayingCustomerIsNotLowered()
    {
        Office office;
        const QJsonObject subscription =
            office.subscribe("metrics", "named_in_metadata", "price_metrics_pro");
        set(QString("subscription_tier = 'pro', stripe_customer_id = '%1'")
                .arg(textAt(subscription, "customer")));
        link(office, "metrics");
        office.apply({"set-writing", "metrics", "--writing", "current"});
        VERIFY_CONTAINS(office.refusal({"correct-row", ann, "--app", "metrics"}),
                        "counts as user named_in_metadata's");
        QCOMPARE(cellsOf("subscription_tier"), "pro");
    }

    void rowsAreKeptCurrentInTheTablesOwnWords()
    {
        Office office;
        set("subscription_tier = 'grace'", bob);
        link(office, "trips");
        office.apply({"set-writing", "trips", "--writing", "current"});
        const CliProcess server(office.folder(), {"serve", "--port", "0"}, office.variables);
        const auto deliverAll = [&] {
            for (const QJsonObject& event : office.stripe.all("events"))
                office.scratch.deliver(event);
        };
        const QJsonObject sub = office.stripe.post(
            "subscriptions",
            {{"customer", office.stripe
                              .post("customers", {{"email", "ANN@x.example"},
                                                  {"invoice_settings",
                                                   QJsonObject{{"default_payment_method", "pm_card_visa"}}}})
                              .value("id")},
             {"items", QJsonArray{QJsonObject{{"price", "price_trips_monthly"}}}}});
        deliverAll();
        // The customer matches the user by email alone, so its id must not be written to the row.
        EVENTUALLY_EQUAL(cellsOf("subscription_tier, stripe_customer_id"), "pro|");

        const QJsonObject invoice = office.failRenewal(sub);
        const qint64 graceEnds = invoice["status_transitions"]["finalized_at"].toInteger() + 3 * day;
        EVENTUALLY_EQUAL(cellsOf("subscription_tier, extract(epoch FROM grace_until)::bigint"),
                         QString("grace|%1").arg(graceEnds));
        office.stripe.remove("subscriptions/" + textAt(sub, "id"));
        deliverAll();
        EVENTUALLY_EQUAL(cellsOf("subscription_tier, grace_until"), "free|");
        EVENTUALLY_EQUAL(office.audit().first()["result"], "done");
        QCOMPARE(office.audit().first()["operator"], "Billhook");
        QCOMPARE(cellsOf("subscription_tier", bob), "grace");
    }

    void stripeIsAskedBeforeARowIsLoweredUnasked()
    {
        Office office;
        set("subscription_tier = 'pro'");
        link(office, "metrics");
        office.apply({"set-writing", "metrics", "--writing", "current"});
        const QJsonObject sub = office.subscribe("metrics", ann, "price_metrics_pro");
        office.apply({"cancel", textAt(sub, "id")});
        office.stripe.post("subscriptions/" + textAt(sub, "id"), {{"cancel_at_period_end", false}});
        office.renew(sub);
        // Any fix learns the time, and then tends the rows.
        office.apply({"reread", "price_metrics_pro"});
        QCOMPARE(cellsOf("subscription_tier"), "pro");
        QCOMPARE(office.access("metrics", ann).value("tier"), "pro");
    }

    void aLinkSurvivesASecondRowAndAnOldExportButNotUnlinking()
    {
        Office office;
        const QString customer = textAt(office.stripe.subscribe({}, {{"metadata", ""}}), "customer");
        office.run({"sync"});
        set(QString("subscription_tier = 'pro', stripe_customer_id = '%1'").arg(customer));
        link(office, "metrics");
        set(QString("stripe_customer_id = '%1'").arg(customer), bob);
        office.run({"reconcile"});
        const QString old =
            office.scratch.writeFile("old.csv", "id,tier,stripe_customer_id\nu9,free," + customer.toUtf8());
        office.run({"reconcile", "--app", "metrics", "--users", old}, 3);
        QCOMPARE(office.access("metrics", ann).value("tier"), "pro");

        office.run({"users", "unlink", "--app", "metrics"});
        QCOMPARE(office.access("metrics", ann).value("tier"), "free");
        link(office, "metrics");
        office.apply({"set-writing", "metrics", "--writing", "fixes"});
        VERIFY_CONTAINS(office.refusal({"correct-row", ann, "--app", "metrics"}), "Link it first");
    }

    void thePasswordGoesToTheKeychainAndNowhereElse()
    {
        const Scratch scratch;
        const QString folder = scratch.workspace().folder();
        const auto linking = [&](const QString& address, const QByteArray& password) {
            CliProcess process(folder, {"users", "link", address, "--app", "scout", "--table",
                                        "app.User profiles", "--password-stdin"});
            const int status = process.exitStatus(password + '\n');
            return QString::number(status) + process.err() + process.out();
        };
        const QString refused = linking(m_postgres.address().replace("app@", "app:NeverShown@"), {});
        QVERIFY2(refused.startsWith("1Leave the password out") && !refused.contains("NeverShown"),
                 qPrintable(refused));
        VERIFY_CONTAINS(linking(m_postgres.address(), "wrong"), "password authentication failed");
        VERIFY_CONTAINS(linking(m_postgres.address(), postgresPassword), "0scout");
        QCOMPARE(outputOf(folder, {"reconcile", "--offline"})["complete"], true);
        for (QDirIterator files(folder, QDir::Files, QDirIterator::Subdirectories); files.hasNext();)
            QVERIFY(!contentOf(files.next()).contains("NeverShown"));

        // With none of its own, libpq tries PGPASSWORD.
        VERIFY_CONTAINS(linking(m_postgres.address().replace("app@", "other@"), {}),
                        qEnvironmentVariableIsSet("PGPASSWORD") ? "authentication failed"
                                                                : "no password supplied");
        m_postgres.run("DROP SCHEMA app CASCADE");
        VERIFY_CONTAINS(outputOf(folder, {"reconcile", "--offline"}, {}, 3)["problems"][0].toString(),
                        "does not exist");
    }

    void anSqliteTableKeepsItsOwnSpellings()
    {
        Office office;
        const QJsonObject sub = office.subscribe("scout", "7", "price_analyst_founder");
        const QString path = office.scratch.path("app.db");
        QSqlDatabase app = QSqlDatabase::addDatabase("QSQLITE", "app");
        app.setDatabaseName(path);
        QVERIFY(app.open());
        QSqlQuery query(app);
        QVERIFY(query.exec("CREATE TABLE users (user_id INTEGER PRIMARY KEY, plan TEXT, founder INTEGER, "
                           "periodEnd DATETIME)"));
        QVERIFY(
            query.exec("INSERT INTO users VALUES (7, 'FREE', NULL, 0), (8, 'ANALYST', 0, 1700000000000)"));

        QCOMPARE(office.run({"users", "link", path, "--app", "scout"})["findings"].toArray().size(), 2);
        office.apply({"set-writing", "scout", "--writing", "fixes"});
        office.apply({"correct-row", textAt(sub, "customer")});
        VERIFY_CONTAINS(encoded(office.apply({"correct-row", "8", "--app", "scout"})),
                        "loses what the app gives");
        QVERIFY(query.exec("SELECT group_concat(plan || ' ' || founder || ' ' || periodEnd, ', ') FROM users")
                && query.next());
        QCOMPARE(query.value(0).toString(),
                 QString("ANALYST 1 %1, free 0 1700000000000")
                     .arg(1000 * sub["items"]["data"][0]["current_period_end"].toInteger()));
    }
};

const bool usersTableAdded = addToSuite<UsersTableTest>("users_table");

} // namespace billhook::test

#include "users_table_test.moc"
