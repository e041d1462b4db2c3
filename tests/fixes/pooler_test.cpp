#include "tests/support/office.h"
#include "tests/support/postgres.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// An app's users table, whose connections Billhook shares with the app.
class PoolerTest : public QObject {
    Q_OBJECT

    Postgres m_postgres;

private slots:
    void initTestCase()
    {
        m_postgres.run(
            "CREATE TABLE users (id text PRIMARY KEY, tier text); INSERT INTO users VALUES ('ann', 'free')");
    }

    void theAppsConnectionIsLeftAsItWas()
    {
        const Pooler pooler(m_postgres);
        const QString session = "SELECT pg_backend_pid(), (SELECT COUNT(*) FROM pg_prepared_statements);"
                                "SELECT name, setting FROM pg_settings ORDER BY name";
        const QStringList before = pooler.run(session);

        Office office;
        office.subscribe("metrics", "ann", "price_metrics_pro");
        office.variables["BILLHOOK_USERS_PASSWORD_METRICS"] = postgresPassword;
        office.run({"users", "link", pooler.address(), "--app", "metrics", "--table", "users"});
        office.apply({"set-writing", "metrics", "--writing", "fixes"});
        for (int round = 0; round < 3; ++round) {
            pooler.run("UPDATE users SET tier = 'free'");
            office.apply({"correct-row", "ann", "--app", "metrics"});
            QCOMPARE(pooler.run("SELECT tier FROM users"), {"pro"});
        }
        QCOMPARE(pooler.run(session), before);
    }

    void offThisComputerItNeedsTls()
    {
        const Scratch scratch;
        const CliProcess::Variables variables{{"BILLHOOK_USERS_PASSWORD_METRICS", postgresPassword}};
        // It leads to this computer, but Billhook does not know it for that.
        const QString address = m_postgres.address().replace("127.0.0.1", "0.0.0.0");
        const auto link = [](const QString& source) {
            return QStringList{"users", "link", source, "--app", "metrics", "--table", "users"};
        };
        VERIFY_CONTAINS(failureOf(scratch.workspace().folder(), link(address), variables),
                        "?sslmode=disable");
        outputOf(scratch.workspace().folder(), link(address + "?sslmode=disable"), variables);
    }
};

const bool poolerAdded = addToSuite<PoolerTest>("pooler");

} // namespace billhook::test

#include "pooler_test.moc"
