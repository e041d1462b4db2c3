#pragma once

#include "billing/access.h"
#include "billing/users_table.h"
#include "store/people.h"

// Where each app keeps its own users, and what it last said of them.
namespace billhook::store {

QList<UsersTable> usersTables(Database& db);
std::optional<UsersTable> usersTableOf(Database& db, const QString& appId);
void saveUsersTable(Database& db, const UsersTable& table);
/// With its rows and findings. The links that it supplied stay.
void removeUsersTable(Database& db, const QString& appId);

/// By user.
QHash<QString, UserRow> appRows(Database& db, const QString& appId);
std::optional<UserRow> appRowOf(Database& db, const User& user);
/// An empty `row` removes it.
void putAppRow(Database& db, const User& user, const std::optional<UserRow>& row);

/// By customer.
QHash<QString, QString> tableLinks(Database& db, const QString& appId);
/// Empty for a subscription that the mirror lacks.
QString customerOfSubscription(Database& db, const QString& subscriptionId);
/// A user with no id removes the link.
void putTableLink(Database& db, const QString& customerId, const User& user);

/// What the stored standings say of each user of the app, as far as a row can agree with it. Empty for
/// a user of whom they say too little.
QHash<QString, std::optional<Access>> summariesOfUsers(Database& db, const QString& appId);

struct RowToKeep {
    User user{};
    qint64 seq = 0;
};

/// Does nothing unless the app has its rows kept current.
void queueRow(Database& db, const User& user);
QList<RowToKeep> rowsToKeep(Database& db, const QString& appId, qint64 limit);
/// Leaves it queued if it was queued again meanwhile.
void unqueueRow(Database& db, const RowToKeep& row);

} // namespace billhook::store
