#pragma once

#include "billing/user_rows.h"
#include "mirror/access.h"

// Checks the rows of an app's own users table against the mirror.
namespace billhook {

/// Whether the mirror is known to have missed something of this user's. If so, a row that disagrees with the
/// mirror may be right.
bool isInDoubt(store::Database& db, const Holdings& holdings, const std::optional<UserRow>& row);

std::optional<Finding> judgeRow(AccessReader& reader, const store::User& user,
                                const std::optional<UserRow>& row);

/// What a user's row, as last read, says against the mirror.
struct RowVerdict {
    store::User user{};
    std::optional<UserRow> row{};
    std::optional<Finding> finding{};
};

/// Only reads. Empty while the mirror is in doubt.
std::optional<RowVerdict> rejudgeRow(store::Database& db, AccessReader& reader, const store::User& user);
/// Opens, updates or closes the user's finding, unless the row has been read anew. Needs a write transaction.
void storeVerdict(store::Database& db, const RowVerdict& verdict, Instant now);

/// The users whose open row finding a change of this customer may affect. Such a change opens no new finding,
/// since the app may have applied it too.
QList<store::User> usersWithRowFindings(store::Database& db, AccessReader& reader, const QString& customerId);

} // namespace billhook
