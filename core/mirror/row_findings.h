#pragma once

#include "billing/user_rows.h"
#include "mirror/access.h"

// Judging the rows of an app's own table against the mirror.
namespace billhook {

/// Whether the mirror is known to have missed something of this user's. A row that disagrees with it
/// may then be the one that is right.
bool isInDoubt(store::Database& db, const Holdings& holdings, const std::optional<UserRow>& row);

std::optional<Finding> judgeRow(AccessReader& reader, const store::User& user,
                                const std::optional<UserRow>& row);

/// These two run inside the caller's transaction. This one opens, updates or closes the user's finding
/// by the row as it was last read.
void rejudgeRow(store::Database& db, AccessReader& reader, const store::User& user, Instant now);

/// After a change to the customer. It opens no finding, since the app may have followed that change too.
void reviewRowFindings(store::Database& db, AccessReader& reader, const QString& customerId, Instant now);

} // namespace billhook
