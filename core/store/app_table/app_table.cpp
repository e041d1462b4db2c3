#include "store/app_table/app_table.h"

#include "base/log.h"

#include <QFileInfo>

namespace billhook::store {
namespace {

QString quotedName(QString name)
{
    return '"' + name.replace('"', "\"\"") + '"';
}

std::unique_ptr<AppDatabase> databaseOf(const UsersTable& table, const QString& password)
{
    if (table.isPostgres())
        return openAppPostgres({.server = table.source, .password = password});
    if (!QFileInfo(table.source).isFile())
        throw Error(Text::tr("There is no file %1.").arg(table.source));
    return openAppSqlite(table.source, table.writing != Writing::Off);
}

void transact(AppDatabase& database, bool writes, const std::function<void()>& work)
{
    try {
        database.begin(writes);
        work();
        database.run("COMMIT", {}, {});
    } catch (const std::exception&) {
        try {
            database.run("ROLLBACK", {}, {});
        } catch (const Error& error) {
            // The database has already rolled back, and the first error says why.
            logWorkaround(storeLog(), "Rolling back in an app's database", error);
        }
        throw;
    }
}

} // namespace

AppTable::AppTable(const UsersTable& table, const QString& password)
    : m_table(table), m_database(databaseOf(table, password))
{
    QStringList parts = table.isPostgres() ? table.table.split('.') : QStringList{table.table};
    std::ranges::transform(parts, parts.begin(), quotedName);
    m_quotedTable = parts.join('.');
    transact(*m_database, false, [&] {
        const AppDatabase::Result shape =
            m_database->run("SELECT * FROM " + m_quotedTable + " LIMIT 0", {}, {});
        m_table.columns = mapColumns(shape.columns, table.columns);
        m_numberColumns = shape.numberColumns;
    });
}

QString AppTable::columnOf(UserField field) const
{
    return quotedName(m_table.columns[field]);
}

/// As text, whatever its type, so that what was read can be compared with what is there.
QString AppTable::textOf(UserField field) const
{
    return "COALESCE(CAST(" + columnOf(field) + " AS TEXT), '')";
}

QList<UserRow> AppTable::select(const QString& condition, const QStringList& values)
{
    const QList<UserField> fields = m_table.columns.keys();
    QStringList texts;
    for (const UserField field : fields)
        texts << textOf(field);
    QList<UserRow> rows;
    const auto take = [&](const QStringList& cells) {
        UserRow& row = rows.emplace_back();
        for (qsizetype i = 0; i < fields.size(); ++i)
            row[fields[i]] = cells[i];
    };
    transact(*m_database, false, [&] {
        m_database->run("SELECT " + texts.join(", ") + " FROM " + m_quotedTable + condition, values, take);
    });
    return rows;
}

QList<UserRow> AppTable::rows()
{
    return select({}, {});
}

QList<UserRow> AppTable::rowsOf(const QString& userId)
{
    try {
        QList<UserRow> rows = select(" WHERE " + columnOf(UserField::Id) + " = ?", {userId});
        // To an integer column, 007 is 7.
        rows.removeIf([&](const UserRow& row) { return row[UserField::Id] != userId; });
        return rows;
    } catch (const AppDatabaseError& error) {
        // The id is no uuid or number, so no row has it.
        if (error.isBadValue)
            return {};
        throw;
    }
}

const ColumnFormats& AppTable::formats()
{
    if (m_formats)
        return *m_formats;
    ColumnFormats formats;
    transact(*m_database, false, [&] {
        m_database->run(QString("SELECT %1, COUNT(*) FROM %2 GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 200")
                            .arg(textOf(UserField::Tier), m_quotedTable),
                        {}, [&](const QStringList& cells) { formats.tiers << cells.first(); });
        for (const UserField field : {UserField::Founder, UserField::PeriodEnd, UserField::GraceEnd}) {
            if (!m_table.columns.contains(field))
                continue;
            formats.samples[field] = m_numberColumns.contains(m_table.columns[field]) ? "0" : "";
            // A zero does not tell seconds from milliseconds.
            m_database->run(QString("SELECT %1 FROM %2 WHERE %1 <> '' ORDER BY %1 = '0' LIMIT 1")
                                .arg(textOf(field), m_quotedTable),
                            {}, [&](const QStringList& cells) { formats.samples[field] = cells.first(); });
        }
    });
    return m_formats.emplace(formats);
}

bool AppTable::update(const UserRow& was, const UserRow& cells)
{
    if (m_table.writing == Writing::Off)
        throw Error(Text::tr("The link to the app's table is read-only."));
    QStringList assignments;
    QStringList values;
    for (auto cell = cells.begin(); cell != cells.end(); ++cell) {
        assignments << columnOf(cell.key()) + " = ?";
        values << *cell;
    }
    QStringList conditions{columnOf(UserField::Id) + " = ?"};
    values << was[UserField::Id];
    for (auto cell = was.begin(); cell != was.end(); ++cell) {
        conditions << textOf(cell.key()) + (cell->isEmpty() ? " = ''" : " = ?");
        if (!cell->isEmpty())
            values << *cell;
    }

    qint64 changed = 0;
    transact(*m_database, true, [&] {
        const QString sql = "UPDATE " + m_quotedTable + " SET " + assignments.join(", ") + " WHERE "
                            + conditions.join(" AND ");
        changed = m_database->run(sql, values, {}).rowsChanged;
        if (changed > 1)
            throw Error(
                Text::tr("More than one row has the id %1, so none was changed.").arg(was[UserField::Id]));
    });
    return changed == 1;
}

void writeExampleTable(const UsersTable& table, const QList<UserRow>& rows)
{
    const std::unique_ptr<AppDatabase> database = openAppSqlite(table.source, true);
    const QString quoted = quotedName(table.table);
    transact(*database, true, [&] {
        database->run("DROP TABLE IF EXISTS " + quoted, {}, {});
        database->run("CREATE TABLE " + quoted
                          + " (id TEXT PRIMARY KEY, email TEXT, tier TEXT, stripe_customer_id TEXT)",
                      {}, {});
        for (const UserRow& row : rows)
            database->run(
                "INSERT INTO " + quoted + " VALUES (?, ?, ?, ?)",
                {row[UserField::Id], row[UserField::Email], row[UserField::Tier], row[UserField::Customer]},
                {});
    });
}

} // namespace billhook::store
