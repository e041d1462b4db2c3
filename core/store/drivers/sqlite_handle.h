#pragma once

#include "store/drivers/values.h"

#include <QSqlDatabase>
#include <QSqlError>

struct sqlite3;

namespace billhook::store {

/// Uses a connection's native sqlite3 handle for what QSQLITE does not offer, or does only slowly.
class SqliteHandle {
public:
    /// Null if this Qt bundles its own SQLite, whose handles the system's library cannot use.
    static std::unique_ptr<SqliteHandle> of(const QSqlDatabase& connection);
    explicit SqliteHandle(sqlite3* handle) : m_handle(handle) {}

    /// Runs a prepared statement that returns no rows. QSqlQuery takes as long to bind a row as SQLite to
    /// store it.
    QSqlError run(const QSqlQuery& prepared, const Values& values);
    void abandonWhen(const std::function<bool()>& isUnwanted);
    void setPatience(std::chrono::milliseconds patience);
    /// Writes the open transaction's pages to the write-ahead log.
    QSqlError spill();
    /// Moves what it can from the write-ahead log into the file, and syncs it. Waits for no other connection.
    void checkpoint();

private:
    sqlite3* m_handle;
    std::function<bool()> m_isUnwanted;
};

} // namespace billhook::store
