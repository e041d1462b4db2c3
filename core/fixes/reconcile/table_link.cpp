#include "fixes/reconcile/table_link.h"

#include "fixes/carry_out.h"
#include "fixes/reconcile/table_check.h"
#include "fixes/reconcile/users_csv.h"
#include "store/app_rows.h"
#include "store/app_table/app_table.h"
#include "store/settings.h"

#include <QFileInfo>

namespace billhook {
namespace {

constexpr qsizetype longestSource = 2000;

bool isSqliteFile(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && file.read(15) == "SQLite format 3";
}

/// Its errors never quote the address, which may hold a password.
UsersTable tableFor(const TableLinkRequest& request)
{
    UsersTable table{request.appId, request.source.trimmed(), request.table.trimmed(),
                     byField(request.byHand)};
    if (table.source.isEmpty() || table.source.size() > longestSource)
        throw Error(Text::tr("Give a postgresql:// address, an SQLite file or a CSV file."));
    if (table.isPostgres()) {
        store::postgresAddress(table.source);
    } else if (table.source.contains(u"://") || table.source.contains(u"password=")) {
        throw Error(
            Text::tr("Of databases, only PostgreSQL and SQLite can be linked. Export any other as CSV."));
    } else {
        table.source = QFileInfo(table.source).absoluteFilePath();
        if (!isSqliteFile(table.source))
            return {table.appId, table.source, {}, table.columns};
    }
    table.table = table.table.isEmpty() ? "users" : table.table;
    return table;
}

void replaceLink(JobContext& context, const QString& appId, const std::optional<UsersTable>& table)
{
    store::Database& db = context.db();
    const Effect effect{
        table ? Text::tr("Link the app's users table") : Text::tr("Unlink the app's users table"),
        {Change{Text::tr("Table"), placeText(store::usersTableOf(db, appId)), placeText(table)}}};
    db.write([&] {
        store::removeUsersTable(db, appId);
        if (table)
            store::saveUsersTable(db, *table);
        for (const QString& customerId : table ? QStringList() : store::tableLinks(db, appId).keys())
            store::putTableLink(db, customerId, {appId});
        logDone(db, {.at = context.now(),
                     .request = FixRequest{table ? "link-table" : "unlink-table", appId},
                     .appId = appId,
                     .phrase = table ? Text::tr("linked a users table") : Text::tr("unlinked a users table"),
                     .effect = effect});
    });
}

} // namespace

LinkedTable linkUsersTable(JobContext& context, const TableLinkRequest& request)
{
    if (context.db().isReadOnly())
        throw store::ReadOnly();
    requireApp(store::loadApps(context.db()), request.appId);
    UsersTable table = tableFor(request);
    // A password that was kept for one server is never sent to another.
    const Secret kept = table.isPostgres() ? context.secret(usersPassword(table.appId)) : Secret();
    const QString oldSource = store::usersTableOf(context.db(), table.appId).value_or(UsersTable()).source;
    const bool isOutdated = kept.source == Secret::Source::Keychain
                            && QUrl(oldSource).authority() != QUrl(table.source).authority();
    const QString password = request.password.isEmpty() && !isOutdated ? kept.value : request.password;
    const ColumnMap found = table.isCsv() ? readUsersCsv(table.source, table.columns).columns
                                          : store::AppTable(table, password).columns();
    if (table.isPostgres() && (isOutdated || !request.password.isEmpty()))
        context.keepSecret(usersPassword(table.appId), request.password);

    // A column that the app adds later is never read or written until someone has linked it.
    for (size_t field = 0; field < Names<UserField>::all.size(); ++field)
        table.columns[static_cast<UserField>(field)] = found.value(static_cast<UserField>(field), "-");
    replaceLink(context, request.appId, table);
    try {
        return {table, checkTable(context, table, {}, true)};
    } catch (const store::StorageError&) {
        throw;
    } catch (const Error& error) {
        return {table, Reconciliation{.problems = {error.message()}}};
    }
}

void unlinkUsersTable(JobContext& context, const QString& appId)
{
    if (!store::usersTableOf(context.db(), appId))
        throw Error(Text::tr("No app %1 has a users table linked.").arg(appId));
    replaceLink(context, appId, std::nullopt);
}

QString placeText(const std::optional<UsersTable>& table)
{
    if (!table)
        return {};
    return table->isCsv() ? table->source : Text::tr("%1 in %2").arg(table->table, table->source);
}

QString writingText(Writing writing)
{
    const std::array words{Text::tr("Read-only"), Text::tr("Fixes may correct a row"),
                           Text::tr("Fixes may correct a row, and rows are kept current as events arrive")};
    return words.at(static_cast<size_t>(writing));
}

QString columnsText(const ColumnMap& columns)
{
    QStringList parts;
    for (auto column = columns.begin(); column != columns.end(); ++column) {
        if (*column != u"-")
            parts << (nameOf(column.key()) == *column ? *column : nameOf(column.key()) + ": " + *column);
    }
    return parts.join(", ");
}

} // namespace billhook
