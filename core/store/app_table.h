#pragma once

#include "billing/user_rows.h"
#include "store/drivers/connection_name.h"

#include <QSqlDatabase>
#include <QSqlRecord>

class QSqlQuery;

namespace billhook::store {

/// A connection to a table in an app's own PostgreSQL or SQLite database, for the thread that made it.
/// Failures throw a plain Error, not a StorageError, since the workspace itself is fine.
class AppTable {
public:
    /// Maps the columns, with `table.columns` as the manual overrides.
    AppTable(const UsersTable& table, const QString& password);

    const ColumnMap& columns() const { return m_table.columns; }

    QList<UserRow> rows();
    /// More than one only where the id is not unique.
    QList<UserRow> rowsOf(const QString& userId);
    const ColumnFormats& formats();

    /// Updates one row if all its mapped cells still equal `was`. Returns whether they did.
    bool update(const UserRow& was, const UserRow& cells);

private:
    void open(const QString& password);
    void transact(bool writes, const std::function<void()>& work);
    QSqlQuery run(const QString& sql, const QVariantList& values = {});
    QList<UserRow> select(const QString& condition, const QVariantList& values);
    QString columnOf(UserField field) const;
    QString textOf(UserField field) const;

    UsersTable m_table;
    ConnectionName m_name;
    QSqlDatabase m_connection;
    QString m_quotedTable;
    QSqlRecord m_record;
    std::optional<ColumnFormats> m_formats;
};

/// For the demo: makes an SQLite table of these rows, each with an id, email, tier and customer.
void writeExampleTable(const UsersTable& table, const QList<UserRow>& rows);

} // namespace billhook::store
