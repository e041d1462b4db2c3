#include "crypto/sealer.h"
#include "tests/support/quill.h"
#include "tests/support/suite.h"

#include "finance/report.h"
#include "mirror/customer_summaries.h"
#include "queries/json_views.h"
#include "queries/object_details.h"
#include "store/migrations.h"

namespace billhook::test {

class MigrationTest : public QObject {
    Q_OBJECT

    /// Replaces the database of `older` with one of that schema, which holds all of `current` that fits it.
    static void turnBack(const QString& older, const QString& current, int schema)
    {
        QFile file(older);
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.close();
        store::Database db({older}, Mode::Test, crypto::plainSealer());
        store::migrate(db, schema);
        db.run("ATTACH ? AS current", {current});
        for (const QString& table : db.dialect().tables()) {
            if (table == u"migrations")
                continue;
            const QString columns =
                db.all("SELECT name FROM pragma_table_info(?, 'main')", {table}, &store::Row::text).join(',');
            db.run(QString("INSERT OR REPLACE INTO main.%1 SELECT %2 FROM current.%1").arg(table, columns));
        }
    }

private slots:
    void everyOlderSchemaOpensWhole_data()
    {
        QTest::addColumn<int>("schema");
        for (int schema = 1; schema < store::newestSchema(); ++schema)
            QTest::addRow("%d", schema) << schema;
    }

    void everyOlderSchemaOpensWhole()
    {
        QFETCH(int, schema);
        Scratch scratch;
        Story story("older");
        const QString customer = story.customer("scout", {{"name", "Alder"}});
        Billed invoice = story.bill(0, story.subscribe(0, "price_desk_founder"), "subscription_create");
        story.pay(1, invoice);
        story.send(day, "refund.created",
                   {{"id", "re_1"},
                    {"object", "refund"},
                    {"created", start + day},
                    {"amount", 499},
                    {"currency", "usd"}});
        const QJsonObject card{{"type", "card"}, {"card", QJsonObject{{"brand", "visa"}, {"last4", "4242"}}}};
        story.send(0, "charge.succeeded",
                   {{"id", "ch_1"},
                    {"object", "charge"},
                    {"customer", customer},
                    {"created", start},
                    {"amount", 100},
                    {"currency", "usd"},
                    {"status", "succeeded"},
                    {"payment_method_details", card}});
        story.send(day, "charge.dispute.created",
                   {{"id", "du_1"},
                    {"object", "dispute"},
                    {"charge", "ch_1"},
                    {"created", start + day},
                    {"amount", 100},
                    {"currency", "usd"},
                    {"status", "needs_response"}});
        scratch.deliver(story.events);

        const Workspace older = Workspace::create(scratch.path("older"), Mode::Test);
        turnBack(older.pathOf("billhook.sqlite"), scratch.workspace().pathOf("billhook.sqlite"), schema);
        VERIFY_CONTAINS(errorOf([&] { older.readOnly().connect(); }), "older Billhook");

        const std::unique_ptr<store::Database> db = older.connect();
        refreshSummaries(*db, scratch.now);
        const QJsonObject shown = toJson(objectDetailsOf(*db, customer, scratch.now).value());
        COMPARE_KEYS(shown, {{"name", "Alder"}, {"tier", "desk"}, {"is_founder", true}});
        QCOMPARE(shown, scratch.show(customer));
        COMPARE_KEYS(toJson(objectDetailsOf(*db, "ch_1", scratch.now).value()),
                     {{"status", "disputed"}, {"card_last4", "4242"}});
        QCOMPARE(toJson(objectDetailsOf(*db, "du_1", scratch.now).value()).value("customer_id"), customer);
        QCOMPARE(db->all("SELECT tier FROM memberships", {}, &store::Row::text), {"desk"});
        const auto figures = [&](store::Database& of) {
            return toJson(finance::makeReport(of, "month-end", {scratch.now}));
        };
        QCOMPARE(figures(*db), figures(scratch.db()));
        COMPARE_KEYS(figures(*db).value("revenue_months")[0].toObject(),
                     {{"collected", 3499}, {"refunded", 499}});
    }

    void anUpgradeFindsUsersLookupKeysAndUncapturedAmounts()
    {
        Scratch scratch(Scratch::Stock::Empty);
        quill::addTo(scratch);
        Story story("upgrade");
        story.customer("quill", {{"metadata", QJsonObject{{"referenceId", "org_a"}}}});
        story.subscribe(0, {quill::pro()});
        story.send(0, "charge.refunded",
                   {{"id", "ch_1"},
                    {"object", "charge"},
                    {"created", start},
                    {"currency", "usd"},
                    {"amount", 1000},
                    {"amount_captured", 600},
                    {"amount_refunded", 450}});
        scratch.deliver(story.events);
        const Workspace older = Workspace::create(scratch.path("older"), Mode::Test);
        turnBack(older.pathOf("billhook.sqlite"), scratch.workspace().pathOf("billhook.sqlite"), 9);

        const std::unique_ptr<store::Database> db = older.connect();
        QCOMPARE(accessOfUser(*db, {"quill", "org_a"}, scratch.now).access.tier, "pro");
        COMPARE_KEYS(toJson(finance::makeReport(*db, "revenue", {scratch.now})).value("months")[0].toObject(),
                     {{"refunded", 50}});
    }
};

const bool migrationAdded = addToSuite<MigrationTest>("migration");

} // namespace billhook::test

#include "migration_test.moc"
