#include "store/dialect.h"

#include "store/database.h"

#include <QDeadlineTimer>
#include <QScopeGuard>
#include <QSqlDatabase>
#include <QThread>

#include <sys/file.h>

namespace billhook::store::dialect {
namespace {

// Well within the time that Stripe waits for an answer.
constexpr std::chrono::milliseconds longestWait(5000);

} // namespace

QSqlDatabase addConnection(const QString& name, const QString& path)
{
    QSqlDatabase connection = QSqlDatabase::addDatabase("QSQLITE", name);
    connection.setDatabaseName(path);
    connection.setConnectOptions(QString("QSQLITE_BUSY_TIMEOUT=%1").arg(longestWait.count()));
    return connection;
}

void prepareConnection(Database& db)
{
    db.run("PRAGMA synchronous = FULL");
    db.run("PRAGMA cache_size = -65536");
    db.run("PRAGMA temp_store = MEMORY");
    db.run("PRAGMA wal_autocheckpoint = 10000");
    db.run("PRAGMA journal_size_limit = 67108864");
}

void prepareNewDatabase(Database& db)
{
    db.run("PRAGMA journal_mode = WAL");
}

void forbidWrites(Database& db)
{
    db.run("PRAGMA query_only = ON");
}

QString expand(QString sql)
{
    return sql.replace("{{serial}}", "INTEGER PRIMARY KEY")
        .replace("{{blob}}", "BLOB")
        .replace("{{refuse}}", "BEGIN SELECT RAISE(ABORT, 'the audit log cannot be changed'); END")
        .replace("{{in}}", "IN (SELECT value FROM json_each(?))");
}

bool hasTable(Database& db, const QString& name)
{
    return db.any("SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = ?", {name});
}

QString damage(Database& db)
{
    const QString verdict = db.first("PRAGMA quick_check(1)", {}, &Row::text).value_or("ok");
    return verdict == u"ok" ? QString() : verdict.simplified();
}

qint64 changeMark(Database& db)
{
    return db.integer("PRAGMA data_version");
}

void WriteQueue::beginWriting(Database& db)
{
    if (m_file.fileName().isEmpty())
        return db.run("BEGIN");
    if (!m_file.isOpen() && !m_file.open(QIODevice::ReadWrite))
        throw StorageError(m_file.fileName() + ": " + m_file.errorString());
    // SQLite's own lock keeps the data safe, so a place in the queue is not worth failing for.
    const QDeadlineTimer deadline(longestWait);
    while (flock(m_file.handle(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK && !deadline.hasExpired())
        QThread::msleep(1);
    const auto leave = qScopeGuard([this] { flock(m_file.handle(), LOCK_UN); });
    db.run("BEGIN IMMEDIATE");
}

} // namespace billhook::store::dialect
