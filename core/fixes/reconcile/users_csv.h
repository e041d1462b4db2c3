#pragma once

#include "billing/users_table.h"

namespace billhook {

constexpr qsizetype largestUsersFile = qsizetype(256) << 20;

struct UsersCsv {
    ColumnMap columns{};
    QList<UserRow> rows{};
    QStringList problems{}; ///< The first rows that were left out, with their lines, and a count of the rest.
};

/// Reads an export as people save it: any Unicode encoding or Windows-1252, any usual separator, and any
/// lines above the header. Throws an Error that names the file and the cause.
UsersCsv readUsersCsv(const QString& path, const ColumnMap& byHand);

} // namespace billhook
