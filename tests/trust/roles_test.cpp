#include "tests/support/crew.h"
#include "tests/support/paths.h"
#include "tests/support/suite.h"
#include "tests/trust/load.h"

namespace billhook::test {

class RolesTest : public QObject {
    Q_OBJECT

    QString errorAs(const QString& user, const QString& sql) const
    {
        return errorOf(
            [&] { m_crew.postgres.run("SET search_path = " + m_crew.schema() + "; " + sql, user); });
    }

    Crew m_crew;

private slots:
    void eachRoleCanDoItsWorkAndNoMore()
    {
        Office office(m_crew.home());
        const QJsonObject subscription = office.subscribe("metrics", "me", "price_metrics_pro");
        const QString customer = textAt(subscription, "customer");
        const QString viewer = m_crew.folderOf(m_crew.hire("viewer"));
        const QString support = m_crew.folderOf(m_crew.hire("support"));
        const QString admin = m_crew.folderOf(m_crew.hire("admin"));
        const QStringList cancel{"fix", "cancel", textAt(subscription, "id"), "--reason", "asked", "--yes"};
        const QStringList purge{"purge", customer, "--reason", "asked", "--yes"};
        const QStringList apply{
            "apps", "apply",
            office.scratch.writeFile("apps.json",
                                     contentOf(examplePath("apps.json")).replace("Scout", "Renamed"))};

        QCOMPARE(mirrorIn(viewer), mirrorIn(support));
        outputOf(viewer, {"report", "mrr"});
        VERIFY_CONTAINS(failureOf(viewer, cancel, office.variables), "read-only");
        VERIFY_CONTAINS(failureOf(viewer, {"serve", "--port", "0"}), "viewer");
        QCOMPARE(office.fresh(subscription)["cancel_at_period_end"], false);

        QCOMPARE(outputOf(support, cancel, office.variables)["audit"]["database_user"], "support_1");
        for (const QStringList& command : {QStringList{"sync", "--full"},
                                           {"reconcile"},
                                           {"rebuild"},
                                           {"backup", office.scratch.path("backup.sqlite")}})
            outputOf(support, command, office.variables);
        Story story("by support");
        story.customer("notes");
        QCOMPARE(Serving(support).post(story.events.first()), 200);
        VERIFY_CONTAINS(failureOf(support, purge), "Only an admin");
        VERIFY_CONTAINS(failureOf(support, apply), "Your role");
        VERIFY_CONTAINS(failureOf(support, {"forward", "add", "127.0.0.1:1"}), "Your role");

        outputOf(admin, apply);
        outputOf(admin, {"forward", "add", "127.0.0.1:1"});
        QCOMPARE(outputOf(admin, purge)["done"], true);
        office.scratch.disconnect();
        VERIFY_CONTAINS(failureOf(admin, {"restore", office.scratch.path("backup.sqlite")}), "owner");
    }

    void theGrantsHoldWithoutBillhook()
    {
        Office office(m_crew.home());
        office.apply({"note", textAt(office.subscribe("metrics", "me", "price_metrics_pro"), "customer")});
        const QString viewer = m_crew.hire("viewer");
        const QString support = m_crew.hire("support");
        const QString admin = m_crew.hire("admin");

        for (const QString& table : office.scratch.db().dialect().tables())
            VERIFY_CONTAINS(errorAs(viewer, "DELETE FROM " + table), "permission denied");
        for (const char* sql : {"UPDATE payloads SET body = ''", "INSERT INTO purges VALUES ('cus_1', 1)"})
            VERIFY_CONTAINS(errorAs(support, sql), "permission denied");
        errorAs(support, "UPDATE settings SET value = '{}' WHERE name = 'apps'");
        COMPARE_KEYS(office.access("metrics", "me"), {{"tier", "pro"}});

        const QJsonArray before = office.audit();
        for (const QString& user : {viewer, support, admin}) {
            for (const char* sql :
                 {"DELETE FROM audit", "TRUNCATE audit", "UPDATE audit SET operator = 'x'",
                  "UPDATE audit SET reason = 'x'", "UPDATE audit SET reason = NULL, details = NULL",
                  "DELETE FROM audit_endings", "UPDATE audit_endings SET result = 'failed'",
                  "INSERT INTO audit_endings (audit_id, at, result) SELECT id, 0, 'failed' FROM audit",
                  "ALTER TABLE audit DISABLE TRIGGER USER", "DELETE FROM journal", "DELETE FROM payloads"})
                QVERIFY2(errorAs(user, sql).contains("ERROR"), qPrintable(user + ": " + sql));
        }
        QCOMPARE(office.audit(), before);
        QCOMPARE(errorAs(support,
                         "INSERT INTO audit (id, created, operator, action, object_id, database_user) "
                         "VALUES ('act_forged', 4e9, 'boss', 'note', 'x', 'founder')"),
                 "no error");
        COMPARE_KEYS(office.audit()[0].toObject(), {{"id", "act_forged"}, {"database_user", support}});
    }

    void aSharedDatabaseExposesNothingButTheViewToWhoeverIsGivenIt()
    {
        // As Supabase has it.
        m_crew.postgres.run(
            "CREATE TABLE public.customers (id text); GRANT ALL ON public.customers TO PUBLIC");
        Office office(m_crew.home());
        office.subscribe("metrics", "paying", "price_metrics_pro");
        office.subscribe("scout", "trying", "price_desk_founder", {{"trial_period_days", 7}});
        office.apply({"grant", "guest", "--app", "metrics", "--tier", "pro", "--until", "2099-01-01"});
        office.run({"list", "customers"});
        QCOMPARE(m_crew.postgres.run("SELECT tablename FROM pg_tables WHERE schemaname = 'public'"),
                 {"customers"});
        QCOMPARE(m_crew.postgres.run("SELECT COUNT(*) FROM public.customers"), {"0"});

        const QString stranger = m_crew.hire("stranger");
        const QString analyst = m_crew.hire("access");
        VERIFY_CONTAINS(errorAs(stranger, "SELECT * FROM " + m_crew.schema() + ".access"),
                        "permission denied");
        VERIFY_CONTAINS(errorOf([&] { m_crew.folderOf(stranger); }), "no role in this workspace");
        VERIFY_CONTAINS(errorAs(analyst, "SELECT * FROM customers"), "permission denied");
        QCOMPARE(m_crew.postgres.run("SELECT app_id, user_id, tier, state, is_founder, is_current, "
                                     "current_period_end > now() FROM "
                                         + m_crew.schema() + ".access ORDER BY user_id",
                                     analyst),
                 (QStringList{"metrics|guest|pro|active|f|t|", "metrics|paying|pro|active|f|t|t",
                              "scout|trying|desk|trialing|t|t|t"}));
    }
};

const bool rolesAdded = addToSuite<RolesTest>("roles");

} // namespace billhook::test

#include "roles_test.moc"
