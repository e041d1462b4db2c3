#pragma once

#include "billing/access.h"
#include "billing/users_table.h"
#include "store/people.h"

// Each app's users table: its location, and a copy of its rows as last read.
namespace billhook::store {

QList<UsersTable> usersTables(Database& db);
std::optional<UsersTable> usersTableOf(Database& db, const QString& appId);
void saveUsersTable(Database& db, const UsersTable& table);
/// Also removes the copied rows and their findings. The customer links that the table supplied stay.
void removeUsersTable(Database& db, const QString& appId);

/// By user id.
QHash<QString, UserRow> appRows(Database& db, const QString& appId);
std::optional<UserRow> appRowOf(Database& db, const User& user);
/// A tier cell can hold any text, so for a purged person it is stored only if it names a tier.
QString storableTierCell(Database& db, const User& user, const QString& cell);
/// An empty `row` removes the user's stored row.
void putAppRow(Database& db, const User& user, const std::optional<UserRow>& row);

/// User ids by customer id.
QHash<QString, QString> tableLinks(Database& db, const QString& appId);
/// Empty for a subscription that the mirror lacks.
QString customerOfSubscription(Database& db, const QString& subscriptionId);
/// A user with no id removes the link.
void putTableLink(Database& db, const QString& customerId, const User& user);

/// Each user's tier, state and founder flag from the stored customer summaries, to compare with their row.
/// Empty for a user with several customers or a grant, for whom the summaries are not enough.
QHash<QString, std::optional<Access>> summariesOfUsers(Database& db, const QString& appId);

struct QueuedRow {
    User user{};
    qint64 seq = 0;
};

/// Queues the user's row for rewriting. Does nothing unless the app's table is set to Writing::Current.
void queueRows(Database& db, const QString& appId, const QStringList& userIds);
QList<QueuedRow> queuedRows(Database& db, const QString& appId, qint64 limit);
/// The row stays queued if it was queued again meanwhile.
void unqueueRow(Database& db, const QueuedRow& row);

} // namespace billhook::store
