#include "store/database.h"

#include <QScopedValueRollback>

namespace billhook::store {

Database::Database(const Place& place, Mode mode, std::shared_ptr<const crypto::Sealer> sealer)
    : m_isShared(place.isServer()),
      m_mode(mode),
      m_sealer(std::move(sealer)),
      m_dialect(place.isServer() ? openPostgres(place) : openSqlite(place.file))
{
}

void Database::each(const QString& sql, const Values& values, const std::function<void(Row&)>& visit)
{
    m_dialect->each(sql, values, visit);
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
    if (m_depth == 0)
        return transact(Dialect::Purpose::Writing, work);
    run("SAVEPOINT step");
    const auto step = [&] {
        work();
        run("RELEASE step");
    };
    attempt(step, {"ROLLBACK TO step", "RELEASE step"});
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
    m_dialect->forbidWrites();
    m_isReadOnly = true;
}

void Database::read(const std::function<void()>& work)
{
    m_depth > 0 ? work() : transact(Dialect::Purpose::Reading, work);
}

void Database::count(const std::function<void()>& work)
{
    m_depth > 0 ? work() : transact(Dialect::Purpose::Counting, work);
}

void Database::transact(Dialect::Purpose purpose, const std::function<void()>& work)
{
    const auto whole = [&] {
        m_dialect->begin(purpose);
        work();
        m_dialect->commit(purpose);
    };
    attempt(whole, {"ROLLBACK"});
}

void Database::attempt(const std::function<void()>& work, const QStringList& undo)
{
    const QScopedValueRollback nested(m_depth, m_depth + 1);
    try {
        work();
    } catch (...) {
        try {
            for (const QString& sql : undo)
                run(sql);
        } catch (const StorageError&) {
            // The database has already rolled back, and the first error says why.
        }
        throw;
    }
}

} // namespace billhook::store
