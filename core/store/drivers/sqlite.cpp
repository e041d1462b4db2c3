#include "store/drivers/connection_name.h"
#include "store/drivers/file_locks.h"
#include "store/drivers/sqlite_handle.h"

#include <QDeadlineTimer>
#include <QFileInfo>
#include <QRandomGenerator>
#include <QScopeGuard>
#include <QSqlError>
#include <QSqlQuery>
#include <QThread>

#include <unordered_map>

namespace billhook::store {
namespace {

constexpr std::chrono::seconds longestWipe(20);

[[noreturn]] void failInFile(const QSqlError& error)
{
    const QString cause = error.databaseText().isEmpty() ? error.driverText() : error.databaseText();
    const bool isDamaged = cause.contains(u"malformed") || cause.contains(u"not a database");
    throw StorageError(
        isDamaged ? Text::tr("it is damaged (%1). `billhook-cli restore` brings back a backup.").arg(cause)
                  : cause);
}

class Sqlite : public Dialect {
public:
    explicit Sqlite(const QString& path)
        : m_path(path), m_users(connectionLockFileOf(path)), m_queue(path + "-queue")
    {
        if (isFile() && !m_users.lock(SideFile::Kind::Shared, usualPatience))
            throw StorageError(Text::tr("it is being restored or moved"));
        // SQLite would silently create an empty database, and every user would drop to the free tier.
        m_inode = inodeOf(path);
        if (isFile() && m_inode == 0)
            throw StorageError(Text::tr("%1 is missing").arg(path));
        m_connection = QSqlDatabase::addDatabase("QSQLITE", m_name.text());
        m_connection.setDatabaseName(path);
        m_connection.setConnectOptions(QString("QSQLITE_BUSY_TIMEOUT=%1").arg(usualPatience.count()));
        if (!m_connection.open())
            failInFile(m_connection.lastError());
        m_native = SqliteHandle::of(m_connection);
        for (const char* setting : {"synchronous = FULL", "cache_size = -12288", "temp_store = MEMORY",
                                    "wal_autocheckpoint = 16000", "journal_size_limit = 67108864"})
            texts(QString("PRAGMA ") + setting);
    }

    void each(const QString& sql, const Values& values, const Visit& visit) override
    {
        execute(prepared(sql), values, visit);
    }

    void insert(const QList<Insert>& inserts) override
    {
        for (const auto& [sql, rows] : inserts) {
            QSqlQuery& query = prepared(sql);
            for (const Values& values : rows) {
                if (!m_native)
                    execute(query, values, [](Row&) {});
                else if (const QSqlError error = m_native->run(query, values); error.isValid())
                    failInFile(error);
            }
        }
    }

    void abandonWhen(const std::function<bool()>& isUnwanted) override
    {
        if (m_native)
            m_native->abandonWhen(isUnwanted);
    }

    void begin(Purpose purpose, std::chrono::milliseconds patience) override
    {
        if (purpose == Purpose::Reading || !isFile()) {
            texts("BEGIN");
            return;
        }
        // SQLite would go on writing to a file that nobody can open again.
        if (isLost())
            throw StorageError(Text::tr("%1 was removed or replaced").arg(m_path));
        inTurn(patience, [this] { texts("BEGIN IMMEDIATE"); });
    }

    void spill() override
    {
        if (const QSqlError error = m_native ? m_native->spill() : QSqlError(); error.isValid())
            failInFile(error);
    }

    void commit(Purpose) override { texts("COMMIT"); }
    bool isLost() override { return isFile() && inodeOf(m_path) != m_inode; }

    void checkpoint() override
    {
        if (m_native)
            m_native->checkpoint();
    }

    void forbidWrites() override { texts("PRAGMA query_only = ON"); }
    Role role() override { return Role::Owner; }
    LockHandle tryLock(const QString& name) override { return tryFileLock(QFileInfo(m_path).path(), name); }

    bool tryLockExclusive() override
    {
        if (m_users.lock(SideFile::Kind::Alone))
            return true;
        m_users.lock(SideFile::Kind::Shared, usualPatience); // the failed attempt released the shared lock
        return false;
    }

    qint64 changeMark() override { return m_firstMark + texts("PRAGMA data_version").value(0).toLongLong(); }

    void prepareNewDatabase() override { texts("PRAGMA journal_mode = WAL"); }

    void define(const QString& script) override
    {
        QString sql = script;
        sql.replace("{{serial}}", "INTEGER PRIMARY KEY").replace("{{blob}}", "BLOB");
        runEach(sql.split(';'));
    }

    // A trigger has a semicolon of its own, but not at the end of a line.
    void guard() override { runEach(scriptAt(":/guards/sqlite.sql").split(";\n")); }

    QStringList tables() override
    {
        return texts(
            "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%' ORDER BY 1");
    }

    QStringList columnsOf(const QString& table) override
    {
        return texts("SELECT name FROM pragma_table_info(?) ORDER BY cid", {table});
    }

    void refill(const QStringList& tables, const std::function<void()>& fill) override
    {
        for (const QString& table : tables)
            texts("DELETE FROM " + table);
        fill();
    }

    QString damage() override
    {
        const QString verdict = texts("PRAGMA quick_check(1)").value(0, "ok");
        return verdict == u"ok" ? QString() : verdict.simplified();
    }

    bool wipeFreeSpace() override
    {
        // Even secure_delete leaves copies behind when rows move within a page.
        runEach({"PRAGMA temp_store = FILE", "VACUUM", "PRAGMA temp_store = MEMORY"});
        // The log cannot be emptied while it is read or checkpointed, which this program's threads do too.
        bool isEmptied = false;
        for (const QDeadlineTimer deadline(longestWipe); !isEmptied && !deadline.hasExpired();) {
            inTurn(std::chrono::milliseconds(100),
                   [&] { isEmptied = texts("PRAGMA wal_checkpoint(TRUNCATE)").value(0) == u"0"; });
            QThread::msleep(isEmptied ? 0 : 50);
        }
        return isEmptied;
    }

private:
    bool isFile() const { return m_path != Place::inMemory().file; }

    /// SQLite lets a busy writer starve the others, so one that waits here holds back the next in line. Its
    /// own lock keeps the data safe, so a place in the queue is not worth failing for.
    void inTurn(std::chrono::milliseconds patience, const std::function<void()>& takeLock)
    {
        const QDeadlineTimer deadline(patience);
        m_queue.lock(SideFile::Kind::Alone, patience);
        const auto leave = qScopeGuard([this] { m_queue.unlock(); });
        if (!m_native)
            return takeLock();
        m_native->setPatience(std::max(std::chrono::milliseconds(deadline.remainingTime()), patience / 5));
        const auto restore = qScopeGuard([this] { m_native->setPatience(usualPatience); });
        takeLock();
    }

    std::unique_ptr<QSqlQuery> prepare(QString sql) const
    {
        auto query = std::make_unique<QSqlQuery>(m_connection);
        query->setForwardOnly(true);
        if (!query->prepare(sql.replace("{{in}}", "IN (SELECT value FROM json_each(?))")))
            failInFile(query->lastError());
        return query;
    }

    QSqlQuery& prepared(const QString& sql)
    {
        auto known = m_statements.find(sql);
        if (known == m_statements.end())
            known = m_statements.emplace(sql, prepare(sql)).first;
        return *known->second;
    }

    static void execute(QSqlQuery& query, const Values& values, const Visit& visit)
    {
        // A statement left open would keep this connection on an old snapshot.
        const auto release = qScopeGuard([&] { query.finish(); });
        for (int i = 0; i < values.size(); ++i)
            query.bindValue(i, values[i].variant());
        if (!query.exec())
            failInFile(query.lastError());
        const Row::Cells cells = [&query](int column) { return query.value(column); };
        while (query.next()) {
            Row row(cells);
            visit(row);
        }
        if (query.lastError().isValid())
            failInFile(query.lastError());
    }

    QStringList texts(const QString& sql, const Values& values = {})
    {
        QStringList column;
        execute(prepared(sql), values, [&](Row& row) { column << row.text(); });
        return column;
    }

    void runEach(const QStringList& statements) const
    {
        for (const QString& sql : statements) {
            if (!sql.trimmed().isEmpty())
                execute(*prepare(sql.trimmed()), {}, [](Row&) {});
        }
    }

    const QString m_path;
    const qint64 m_firstMark = QRandomGenerator::global()->generate();
    quint64 m_inode = 0;
    SideFile m_users;
    SideFile m_queue;
    ConnectionName m_name;
    QSqlDatabase m_connection;
    std::unique_ptr<SqliteHandle> m_native;
    std::unordered_map<QString, std::unique_ptr<QSqlQuery>> m_statements;
};

} // namespace

std::unique_ptr<Dialect> openSqlite(const QString& path)
{
    return std::make_unique<Sqlite>(path);
}

} // namespace billhook::store
