#pragma once

#include "store/listing/rows.h"

namespace billhook::store {

/// The order of a table's rows, by the key that a query sorts by. No expression may be NULL, or a row's
/// position could not be counted.
using Sorts = QHash<QString, QStringList>;

/// All that differs from one table to the next. A description that leaves out a member with no default does
/// not compile. A condition is given its list at each `{{in}}`.
struct TableInfo {
    QString name;
    QString sqlTable;
    QString customerColumn; ///< Empty if its rows belong to no customer.
    QString tieBreak;       ///< The column that orders rows which sort the same.
    QString ofApps;         ///< Empty if its rows belong to no app.
    QString withStatus;
    QStringList statuses; ///< What `withStatus` can match. Empty if that is any word, as for Stripe's.
    QString withIds;      ///< For a search: the rows that relate to these objects.
    Sorts sorts;
    /// What `readRow` reads, after the id, the customer's id, name and email, and `created`. The table is
    /// `t`.
    QString columns;
    AnyRow (*readRow)(Database&, Row&);
    QStringList exportKeys; ///< Keys of `list --json`, so that an export cannot drift from it.

    QString condition = "1 = 1"; ///< Which rows of `sqlTable` it has.
    /// For a sort expression that no index has: the bare column that one has, with its nulls first.
    QHash<QString, QString> bareColumns{};
    QString firstSort = "created"; ///< For a query that names no sort.
    bool isHuge = false; ///< Too many rows to sort by name in memory. Each of its sorts has an index.

    /// What follows `FROM`, ready for further conditions that begin with `AND`.
    QString from() const { return sqlTable + " WHERE " + condition; }
    QString customerSql(const QString& alias = {}) const
    {
        return customerColumn.isEmpty() ? "''" : alias + customerColumn;
    }
};

const TableInfo& tableInfo(Table table);

// For the files that describe tables.

/// Follows the column of a customer's id.
constexpr auto isMemberOfApps = " IN (SELECT customer_id FROM memberships WHERE app_id {{in}})";
CustomerLabel readLabel(const Database& db, Row& row);
TableInfo customersTable();
TableInfo subscriptionsTable();
TableInfo paymentsTable();
TableInfo disputesTable();

} // namespace billhook::store
