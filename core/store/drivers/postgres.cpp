#include "base/log.h"
#include "crypto/digest.h"
#include "store/drivers/postgres_session.h"
#include "store/schema.h"

#include <QRandomGenerator>
#include <QRegularExpression>
#include <QSet>
#include <QtEndian>

namespace billhook::store {
namespace {

/// A laptop that goes to sleep in the middle of a write must not keep the servers from theirs.
constexpr auto beginWriting = "BEGIN; SET LOCAL idle_in_transaction_session_timeout = '30s'; "
                              "SET LOCAL lock_timeout = %1; SELECT pg_advisory_xact_lock(%2)";
/// A transaction that changed nothing has no id, and wakes nobody.
constexpr auto commitWriting =
    "SELECT pg_notify('%1', '') WHERE txid_current_if_assigned() IS NOT NULL; COMMIT";
/// Whatever the server's defaults are. Its page cost would have a young journal scanned for each event.
/// The keepalives free the locks of a program that has vanished.
constexpr auto sessionSettings = R"(
    SET search_path = "%1", pg_temp; SET lock_timeout = '5s'; SET statement_timeout = 0; SET jit = off;
    SET random_page_cost = 1.1; SET bytea_output = hex;
    SET standard_conforming_strings = on; SET default_transaction_isolation = 'read committed';
    SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 3;
    SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off';
    SELECT pg_advisory_lock_shared(%2))";

QString grantStatements()
{
    const QString grant = "GRANT %1 ON %2 TO %3;\n";
    const QString admins = R"("{{schema}}_admin")";
    QString statements;
    for (const StoredTable& table : storedTables()) {
        if (table.support)
            statements += grant.arg(table.support, table.name, R"("{{schema}}_support", )" + admins);
        if (table.admin)
            statements += grant.arg(table.admin, table.name, admins);
    }
    return statements;
}

class Postgres : public Dialect {
public:
    explicit Postgres(const Place& place) : m_schema(place.schema()), m_session(place)
    {
        m_session.send(QString(sessionSettings).arg(m_schema, keyOf("users")));
        if (isTrue("NOT has_schema_privilege(oid, 'USAGE') FROM pg_namespace WHERE nspname = ?", {m_schema}))
            throw StatementRejected(
                Text::tr("Your database user has no role in this workspace. Its owner can grant "
                         "%1_viewer, %1_support or %1_admin.")
                    .arg(m_schema));
    }

    void each(const QString& sql, const Values& values, const Visit& visit) override
    {
        m_session.each(sql, values, visit);
    }

    void insert(const QList<Insert>& inserts) override { m_session.insert(inserts); }
    void stream(const QString& sql, const Visit& visit) override { m_session.stream(sql, visit); }

    void begin(Purpose purpose, std::chrono::milliseconds patience) override
    {
        if (purpose == Purpose::Writing)
            m_session.send(QString(beginWriting).arg(patience.count()).arg(m_writersKey));
        else if (purpose == Purpose::Counting)
            m_session.send(QString("BEGIN; SET LOCAL lock_timeout = %1").arg(patience.count()));
        else
            m_session.send("BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY");
    }

    // The query before COMMIT also fails where an error went unnoticed, which COMMIT would pass over.
    void commit(Purpose purpose) override
    {
        m_session.send(purpose == Purpose::Writing ? QString(commitWriting).arg(m_schema) : "COMMIT");
    }

    bool isLost() override { return m_hasStrayLock || m_session.isLost(); }
    void forbidWrites() override { m_session.send("SET default_transaction_read_only = on"); }

    Role role() override
    {
        if (isTrue("pg_has_role(nspowner, 'USAGE') FROM pg_namespace WHERE nspname = ?", {m_schema}))
            return Role::Owner;
        if (isTrue("has_table_privilege('users_tables', 'INSERT')"))
            return Role::Admin;
        return isTrue("has_table_privilege('journal', 'INSERT')") ? Role::Support : Role::Viewer;
    }

    QStringList missingRoles() override
    {
        return m_session.texts(
            "SELECT ? || kind FROM unnest('{_access, _viewer, _support, _admin}'::text[]) AS kind "
            "WHERE to_regrole(? || kind) IS NULL",
            {m_schema, m_schema});
    }

    LockHandle tryLock(const QString& name) override
    {
        // PostgreSQL would give a session its own lock again.
        const QString key = keyOf("lock " + name);
        if (m_locks.contains(key) || !isTrue("pg_try_advisory_lock(?)", {key}))
            return nullptr;
        m_locks << key;
        return LockHandle(this, [key](Postgres* self) { self->unlock(key); });
    }

    bool tryLockExclusive() override { return isTrue("pg_try_advisory_lock(?)", {keyOf("users")}); }

    qint64 changeMark() override
    {
        return m_session.texts("SELECT hashtextextended(txid_current_snapshot()::text, 0)")
            .value(0)
            .toLongLong();
    }

    qint64 polledChangeMark() override
    {
        if (!m_isListening)
            m_session.send("LISTEN \"" + m_schema + '"');
        m_isListening = true;
        return m_firstMark + m_session.notificationsHeard();
    }

    void prepareNewDatabase() override
    {
        if (!isTrue("current_setting('server_encoding') = 'UTF8'"))
            throw Error(Text::tr("The database's encoding must be UTF8."));
        // Asked first, since even IF NOT EXISTS needs the right to create one.
        if (!isTrue("TRUE FROM pg_namespace WHERE nspname = ?", {m_schema}))
            m_session.send("CREATE SCHEMA \"" + m_schema + '"');
    }

    void define(const QString& script) override
    {
        // Text sorts byte by byte, as in SQLite, whatever the database's locale.
        static const QRegularExpression textType(R"(\bTEXT\b)");
        QString sql = script;
        m_session.send(sql.replace(textType, "TEXT COLLATE \"C\"")
                           .replace("{{serial}}", "BIGINT GENERATED BY DEFAULT AS IDENTITY PRIMARY KEY")
                           .replace("{{blob}}", "BYTEA"));
    }

    void guard() override
    {
        for (const char* part : {"audit", "access", "roles"})
            m_session.send(scriptAt(QString(":/guards/postgresql-%1.sql").arg(part))
                               .replace("{{grants}}", grantStatements())
                               .replace("{{schema}}", m_schema));
    }

    QStringList tables() override
    {
        return m_session.texts("SELECT tablename FROM pg_tables WHERE schemaname = ? ORDER BY 1", {m_schema});
    }

    QStringList columnsOf(const QString& table) override { return columnsWhere(table, "TRUE"); }

    void refill(const QStringList& tables, const std::function<void()>& fill) override
    {
        for (const QString& table : tables)
            m_session.send(QString("ALTER TABLE %1 DISABLE TRIGGER USER; TRUNCATE %1").arg(table));
        fill();
        for (const QString& table : tables) {
            m_session.send(QString("ALTER TABLE %1 ENABLE TRIGGER USER; ANALYZE %1").arg(table));
            for (const QString& serial : columnsWhere(table, "attidentity <> ''"))
                m_session.send(
                    QString("SELECT setval(pg_get_serial_sequence('%1', '%2'), COALESCE(MAX(%2), 0) + 1, "
                            "false) FROM %1")
                        .arg(table, serial));
        }
    }

    // The server looks after its own files, and says so when a read meets damage.
    QString damage() override { return {}; }

    // For any but the owner this does nothing, and the server's own vacuum comes later.
    bool wipeFreeSpace() override
    {
        m_session.send("VACUUM (ANALYZE, SKIP_LOCKED) " + tables().join(", "));
        return true;
    }

private:
    /// Advisory locks go by number, and are shared with all else in the database.
    QString keyOf(const QString& name) const
    {
        const QByteArray digest = crypto::sha256(("billhook " + m_schema + ' ' + name).toUtf8());
        return QString::number(qFromBigEndian<quint64>(digest.constData()) >> 1U);
    }

    bool isTrue(const QString& question, const Values& values = {})
    {
        return m_session.texts("SELECT " + question, values).value(0) == u"true";
    }

    QStringList columnsWhere(const QString& table, const QString& condition)
    {
        return m_session.texts(
            QString("SELECT attname FROM pg_attribute WHERE attrelid = to_regclass(?) AND attnum > 0 "
                    "AND NOT attisdropped AND %1 ORDER BY attnum")
                .arg(condition),
            {table});
    }

    void unlock(const QString& key)
    {
        m_locks.remove(key);
        try {
            m_session.texts("SELECT pg_advisory_unlock(?)", {key});
        } catch (const StorageError& error) {
            logWorkaround(storeLog(), "Releasing a lock", error);
            m_hasStrayLock = true; // ending the connection frees it
        }
    }

    const QString m_schema;
    const QString m_writersKey = keyOf("writers");
    const qint64 m_firstMark = QRandomGenerator::global()->generate();
    PostgresSession m_session;
    QSet<QString> m_locks;
    bool m_hasStrayLock = false;
    bool m_isListening = false;
};

} // namespace

std::unique_ptr<Dialect> openPostgres(const Place& place)
{
    return std::make_unique<Postgres>(place);
}

} // namespace billhook::store
