#pragma once

#include "store/listing/listing.h"

namespace billhook::store {

/// The SQL that differs from table to table. A condition takes its list at each `{{in}}`.
struct TableSql {
    QString from;
    QString customer;
    QString tieBreak;
    QString ofApps;
    QString withStatus;
    QString withIds;
    /// No expression here may be NULL, or a row's position could not be counted.
    QHash<QString, QStringList> sorts;
    /// For a sort's expression that no index has: the bare column that one has, with its nulls first.
    QHash<QString, QString> bareColumns{};
};

const TableSql& sqlOf(Table table);

} // namespace billhook::store
