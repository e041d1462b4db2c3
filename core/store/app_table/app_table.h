#pragma once

#include "billing/user_rows.h"
#include "store/app_table/app_database.h"

namespace billhook::store {

/// A connection to a table in an app's own PostgreSQL or SQLite database, for the thread that made it.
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
    QList<UserRow> select(const QString& condition, const QStringList& values);
    QString columnOf(UserField field) const;
    QString textOf(UserField field) const;

    UsersTable m_table;
    std::unique_ptr<AppDatabase> m_database;
    QString m_quotedTable;
    QStringList m_numberColumns;
    std::optional<ColumnFormats> m_formats;
};

/// For the demo: makes an SQLite table of these rows, each with an id, email, tier and customer.
void writeExampleTable(const UsersTable& table, const QList<UserRow>& rows);

} // namespace billhook::store
