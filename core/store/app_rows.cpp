#include "store/app_rows.h"

#include "base/json.h"
#include "billing/user_rows.h"
#include "store/customer_summaries.h"
#include "store/lookup_keys.h"
#include "store/payloads.h"
#include "store/privacy/purged.h"

#include <QJsonDocument>

namespace billhook::store {
namespace {

UserRow readCells(const Database& db, Row& row)
{
    return byField(textsIn(openJson(db, row.bytes())));
}

} // namespace

QList<UsersTable> usersTables(Database& db)
{
    return db.all("SELECT app_id, source, table_name, columns, writing FROM users_tables ORDER BY app_id", {},
                  [](Row& row) {
                      return UsersTable{row.text(), row.text(), row.text(),
                                        byField(textsIn(QJsonDocument::fromJson(row.bytes()).object())),
                                        row.name<Writing>().value_or(Writing::Off)};
                  });
}

std::optional<UsersTable> usersTableOf(Database& db, const QString& appId)
{
    const QList<UsersTable> tables = usersTables(db);
    const auto found = std::ranges::find(tables, appId, &UsersTable::appId);
    return found == tables.end() ? std::nullopt : std::optional(*found);
}

void saveUsersTable(Database& db, const UsersTable& table)
{
    db.run(
        R"(INSERT INTO users_tables VALUES (?, ?, ?, ?, ?) ON CONFLICT (app_id) DO UPDATE SET source = excluded.source,
              table_name = excluded.table_name, columns = excluded.columns, writing = excluded.writing)",
        {table.appId, table.source, table.table, compactText(textsJson(byName(table.columns))),
         table.writing});
    if (table.writing != Writing::Current)
        db.run("DELETE FROM rows_to_keep WHERE app_id = ?", {table.appId});
}

void removeUsersTable(Database& db, const QString& appId)
{
    for (const char* table : {"users_tables", "app_rows", "row_findings", "rows_to_keep"})
        db.run(QString("DELETE FROM %1 WHERE app_id = ?").arg(table), {appId});
}

QHash<QString, UserRow> appRows(Database& db, const QString& appId)
{
    QHash<QString, UserRow> rows;
    db.each("SELECT user_id, cells FROM app_rows WHERE app_id = ?", {appId}, [&](Row& row) {
        const QString userId = row.text();
        rows[userId] = readCells(db, row);
    });
    return rows;
}

std::optional<UserRow> appRowOf(Database& db, const User& user)
{
    return db.first("SELECT cells FROM app_rows WHERE app_id = ? AND user_id = ?", {user.appId, user.id},
                    [&](Row& row) { return readCells(db, row); });
}

QString storableTierCell(Database& db, const User& user, const QString& cell)
{
    const bool isPurgedEmail = cell.contains('@') && hasPurgeMark(db, {cell.trimmed().toCaseFolded()});
    if (!isPurgedEmail && !isPurged(db, user))
        return cell;
    const Apps apps = resolvedApps(db);
    const App* app = findApp(apps, user.appId);
    return app && isTierWord(cell, *app) ? cell : "?";
}

void putAppRow(Database& db, const User& user, const std::optional<UserRow>& row)
{
    if (!row)
        return db.run("DELETE FROM app_rows WHERE app_id = ? AND user_id = ?", {user.appId, user.id});
    UserRow cells = *row;
    if (const QString email = cells.value(UserField::Email).trimmed().toCaseFolded();
        !email.isEmpty() && (isPurged(db, user) || hasPurgeMark(db, {email})))
        cells.remove(UserField::Email);
    if (cells.contains(UserField::Tier))
        cells[UserField::Tier] = storableTierCell(db, user, cells[UserField::Tier]);
    db.run("INSERT INTO app_rows VALUES (?, ?, ?) ON CONFLICT (app_id, user_id) DO UPDATE SET cells = "
           "excluded.cells",
           {user.appId, user.id, sealJson(db, textsJson(byName(cells)))});
}

QHash<QString, QString> tableLinks(Database& db, const QString& appId)
{
    QHash<QString, QString> users;
    db.each("SELECT customer_id, user_id FROM table_links WHERE app_id = ?", {appId}, [&](Row& row) {
        const QString customerId = row.text();
        users[customerId] = row.text();
    });
    return users;
}

QString customerOfSubscription(Database& db, const QString& subscriptionId)
{
    return db.first("SELECT customer_id FROM subscriptions WHERE id = ?", {subscriptionId}, &Row::text)
        .value_or(QString());
}

void putTableLink(Database& db, const QString& customerId, const User& user)
{
    db.run("DELETE FROM table_links WHERE customer_id = ? AND app_id = ?", {customerId, user.appId});
    if (!user.id.isEmpty())
        db.run("INSERT INTO table_links VALUES (?, ?, ?)", {customerId, user.appId, user.id});
    // An id in the app's table is no proof that there is such a customer.
    if (db.any("SELECT 1 FROM customers WHERE id = ?", {customerId}))
        markChanged(db, customerId);
}

QHash<QString, std::optional<Access>> summariesOfUsers(Database& db, const QString& appId)
{
    QHash<QString, std::optional<Access>> users;
    db.each(R"(SELECT memberships.user_id, memberships.tier, memberships.state, memberships.is_founder
               FROM memberships WHERE app_id = ? AND user_id IS NOT NULL)",
            {appId}, [&](Row& row) {
                Access access;
                access.userId = row.text();
                access.tier = row.text();
                access.state = row.name<State>().value_or(State::None);
                access.isFounder = row.flag();
                users[access.userId] = users.contains(access.userId) ? std::nullopt : std::optional(access);
            });
    db.each("SELECT user_id FROM grants WHERE app_id = ?", {appId},
            [&](Row& row) { users[row.text()].reset(); });
    return users;
}

void queueRows(Database& db, const QString& appId, const QStringList& userIds)
{
    if (!db.any("SELECT 1 FROM users_tables WHERE app_id = ? AND writing = 'current'", {appId}))
        return;
    for (const QString& userId : userIds)
        db.insert("INSERT INTO rows_to_keep (app_id, user_id) VALUES (?, ?)", {appId, userId});
}

QList<QueuedRow> queuedRows(Database& db, const QString& appId, qint64 limit)
{
    return db.all(
        "SELECT user_id, MAX(seq) FROM rows_to_keep WHERE app_id = ? GROUP BY user_id ORDER BY 2 LIMIT ?",
        {appId, limit}, [&](Row& row) {
            return QueuedRow{User{appId, row.text()}, row.integer()};
        });
}

void unqueueRow(Database& db, const QueuedRow& row)
{
    db.run("DELETE FROM rows_to_keep WHERE app_id = ? AND user_id = ? AND seq <= ?",
           {row.user.appId, row.user.id, row.seq});
}

} // namespace billhook::store
