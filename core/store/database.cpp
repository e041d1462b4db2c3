#include "store/database.h"

#include <QScopeGuard>
#include <QScopedValueRollback>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QUuid>

namespace billhook::store {
namespace {

[[noreturn]] void fail(const QSqlError& error)
{
    throw StorageError(error.databaseText().isEmpty() ? error.driverText() : error.databaseText());
}

} // namespace

Database::Database(const QString& path, Mode mode, std::shared_ptr<const crypto::Sealer> sealer)
    : m_name(QUuid::createUuid().toString()), m_mode(mode), m_sealer(std::move(sealer)), m_writeQueue(path)
{
    auto abandon = qScopeGuard([this] {
        m_statements.clear();
        QSqlDatabase::removeDatabase(m_name);
    });
    if (QSqlDatabase connection = dialect::addConnection(m_name, path); !connection.open())
        fail(connection.lastError());
    dialect::prepareConnection(*this);
    abandon.dismiss();
}

Database::~Database()
{
    m_statements.clear();
    QSqlDatabase::removeDatabase(m_name);
}

QSqlQuery& Database::prepared(const QString& sql)
{
    if (const auto known = m_statements.find(sql); known != m_statements.end())
        return *known->second;
    auto query = std::make_unique<QSqlQuery>(QSqlDatabase::database(m_name, false));
    query->setForwardOnly(true);
    if (!query->prepare(dialect::expand(sql)))
        fail(query->lastError());
    return *m_statements.emplace(sql, std::move(query)).first->second;
}

void Database::each(const QString& sql, const Values& values, const std::function<void(Row&)>& visit)
{
    QSqlQuery& query = prepared(sql);
    // A statement left open would keep this connection on an old snapshot.
    const auto release = qScopeGuard([&] { query.finish(); });
    for (int i = 0; i < values.size(); ++i)
        query.bindValue(i, values[i].variant());
    if (!query.exec())
        fail(query.lastError());
    while (query.next()) {
        Row row(query);
        visit(row);
    }
    if (query.lastError().isValid())
        fail(query.lastError());
}

void Database::run(const QString& sql, const Values& values)
{
    each(sql, values, [](Row&) {});
}

qint64 Database::integer(const QString& sql, const Values& values)
{
    qint64 result = 0;
    each(sql, values, [&](Row& row) { result = row.integer(); });
    return result;
}

bool Database::any(const QString& sql, const Values& values)
{
    return integer("SELECT COUNT(*) FROM (" + sql + " LIMIT 1) AS found", values) > 0;
}

void Database::write(const std::function<void()>& work)
{
    if (m_isReadOnly)
        throw ReadOnly();
    if (m_depth > 0) {
        run("SAVEPOINT step");
        return finishTransaction(work, "RELEASE step", {"ROLLBACK TO step", "RELEASE step"});
    }
    m_writeQueue.beginWriting(*this);
    finishTransaction(work, "COMMIT", {"ROLLBACK"});
}

void Database::rehearse(const std::function<void()>& work)
{
    write([&] {
        run("SAVEPOINT rehearsal");
        work();
        run("ROLLBACK TO rehearsal");
    });
}

void Database::makeReadOnly()
{
    dialect::forbidWrites(*this);
    m_isReadOnly = true;
}

void Database::read(const std::function<void()>& work)
{
    if (m_depth > 0)
        return work();
    run("BEGIN");
    finishTransaction(work, "COMMIT", {"ROLLBACK"});
}

void Database::finishTransaction(const std::function<void()>& work, const QString& keep,
                                 const QStringList& undo)
{
    const QScopedValueRollback nested(m_depth, m_depth + 1);
    try {
        work();
        run(keep);
    } catch (...) {
        // This fails only where the database has already rolled back, and the first error says why.
        for (const QString& sql : undo)
            QSqlQuery(QSqlDatabase::database(m_name, false)).exec(sql);
        throw;
    }
}

} // namespace billhook::store
