#pragma once

#include "store/drivers/values.h"

#include <QSqlDatabase>
#include <QSqlError>

struct sqlite3;

namespace billhook::store {

/// What QSQLITE does not offer, or only slowly, through its connection's own handle.
class SqliteHandle {
public:
    /// Null if this Qt brings a SQLite of its own, whose handles the system's cannot take.
    static std::unique_ptr<SqliteHandle> of(const QSqlDatabase& connection);
    explicit SqliteHandle(sqlite3* handle) : m_handle(handle) {}

    /// Runs a prepared statement that gives no rows. QSqlQuery takes as long to bind a row as SQLite to store
    /// it.
    QSqlError run(const QSqlQuery& prepared, const Values& values);
    void abandonWhen(const std::function<bool()>& isUnwanted);
    /// Moves what it can from the log into the file, and on to the disk. It waits for nobody.
    void checkpoint();

private:
    sqlite3* m_handle;
    std::function<bool()> m_isUnwanted;
};

} // namespace billhook::store
