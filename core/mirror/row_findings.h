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

/// Opens, updates or closes the user's finding, from the row as last read. Runs in the caller's transaction.
void rejudgeRow(store::Database& db, AccessReader& reader, const store::User& user, Instant now);

/// Rechecks a customer's row findings after the customer changed, in the caller's transaction. Opens no new
/// finding, since the app may have applied that change too.
void reviewRowFindings(store::Database& db, AccessReader& reader, const QString& customerId, Instant now);

} // namespace billhook
