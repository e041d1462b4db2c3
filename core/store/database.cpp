#include "store/database.h"

#include "base/log.h"

#include <QDeadlineTimer>
#include <QRandomGenerator>
#include <QScopeGuard>
#include <QScopedValueRollback>

namespace billhook::store {

Database::Database(const Place& place, Mode mode, std::shared_ptr<const crypto::Sealer> sealer)
    : m_isShared(place.isServer()),
      m_mode(mode),
      m_sealer(std::move(sealer)),
      m_dialect(place.isServer() ? openPostgres(place) : openSqlite(place.file)),
      m_writes(QRandomGenerator::global()->bounded(qint64(1) << 62U))
{
}

Dialect& Database::dialect()
{
    if (!m_waiting.inserts.isEmpty())
        m_dialect->insert(std::exchange(m_waiting, {}).inserts);
    return *m_dialect;
}

void Database::each(const QString& sql, const Values& values, const std::function<void(Row&)>& visit)
{
    dialect().each(sql, values, visit);
}

void Database::insert(const QString& sql, const Values& values, const QString& key)
{
    constexpr qsizetype mostWaiting = 500;
    ++m_writes;
    QList<Insert>& inserts = m_waiting.inserts;
    const qsizetype statement = std::ranges::find(inserts, sql, &Insert::sql) - inserts.begin();
    QList<Values>& rows =
        (statement < inserts.size() ? inserts[statement] : inserts.emplace_back(Insert{sql})).rows;
    if (const auto earlier = m_waiting.rowsByKey.constFind({statement, key});
        earlier != m_waiting.rowsByKey.cend()) {
        rows[*earlier] = values;
        return;
    }
    if (!key.isEmpty())
        m_waiting.rowsByKey.insert({statement, key}, rows.size());
    rows << values;
    if (m_depth == 0 || rows.size() == mostWaiting)
        m_dialect->insert(std::exchange(m_waiting, {}).inserts);
}

void Database::run(const QString& sql, const Values& values)
{
    ++m_writes;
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

void Database::write(const std::function<void()>& work, std::chrono::milliseconds patience)
{
    if (m_isReadOnly)
        throw ReadOnly();
    const auto note = qScopeGuard([this] { ++m_writes; });
    if (m_depth == 0)
        return transact(Dialect::Purpose::Writing, patience, work);
    run("SAVEPOINT step"); // which also writes the rows that wait, so they are not undone with this step
    const auto step = [&] {
        work();
        run("RELEASE step");
    };
    attempt(step, {"ROLLBACK TO step", "RELEASE step"});
}

void Database::writeInTurns(qsizetype count, const std::function<void(qsizetype)>& write)
{
    for (qsizetype next = 0; next < count;) {
        this->write([&] {
            const QDeadlineTimer turn(writeTurn);
            while (next < count && !turn.hasExpired())
                write(next++);
        });
    }
}

std::exception_ptr Database::tryToWrite(const std::function<void()>& work)
{
    try {
        write(work);
        return nullptr;
    } catch (const StatementRejected&) {
        return std::current_exception();
    } catch (const StorageError&) {
        throw;
    } catch (const std::exception&) {
        return std::current_exception();
    }
}

void Database::dryRun(const std::function<void()>& work)
{
    write([&] {
        run("SAVEPOINT rehearsal");
        work();
        run("ROLLBACK TO rehearsal");
    });
}

void Database::rehearse(const std::function<void()>& work)
{
    struct Rehearsed : std::exception {};
    try {
        write([&] {
            work();
            dialect().spill();
            throw Rehearsed();
        });
    } catch (const Rehearsed&) {
        // Harmless: it only rolls the transaction back.
    }
}

void Database::makeReadOnly()
{
    m_dialect->forbidWrites();
    m_isReadOnly = true;
}

void Database::read(const std::function<void()>& work)
{
    m_depth > 0 ? work() : transact(Dialect::Purpose::Reading, usualPatience, work);
}

void Database::count(const std::function<void()>& work, std::chrono::milliseconds patience)
{
    m_depth > 0 ? work() : transact(Dialect::Purpose::Counting, patience, work);
}

void Database::transact(Dialect::Purpose purpose, std::chrono::milliseconds patience,
                        const std::function<void()>& work)
{
    const auto whole = [&] {
        m_dialect->begin(purpose, patience);
        if (purpose == Dialect::Purpose::Writing && m_checkBeforeWriting)
            m_checkBeforeWriting(*this);
        work();
        dialect().commit(purpose);
    };
    attempt(whole, {"ROLLBACK"});
}

void Database::attempt(const std::function<void()>& work, const QStringList& undo)
{
    const QScopedValueRollback nested(m_depth, m_depth + 1);
    try {
        work();
    } catch (...) {
        m_waiting = {};
        try {
            for (const QString& sql : undo)
                run(sql);
        } catch (const StorageError& error) {
            // The database has already rolled back, and the first error says why.
            logWorkaround(storeLog(), "Rolling back", error);
        }
        throw;
    }
}

} // namespace billhook::store
