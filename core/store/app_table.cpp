#include "store/app_table.h"

#include "base/error.h"
#include "store/drivers/place.h"

#include <QFileInfo>
#include <QScopeGuard>
#include <QSqlDriver>
#include <QSqlError>
#include <QSqlField>
#include <QSqlQuery>

namespace billhook::store {
namespace {

class AppTableError : public Error {
public:
    explicit AppTableError(const QSqlError& error)
        : Error(Text::tr("The app's database says: %1")
                    .arg((error.databaseText().isEmpty() ? error.driverText() : error.databaseText())
                             .section('\n', 0, 0)
                             .simplified())),
          code(error.nativeErrorCode())
    {
    }

    QString code;
};

QString quotedName(QString name)
{
    return '"' + name.replace('"', "\"\"") + '"';
}

QSqlDatabase sqliteAt(const QString& path, const QString& name, bool isWritable)
{
    QSqlDatabase connection = QSqlDatabase::addDatabase("QSQLITE", name);
    connection.setDatabaseName(path);
    connection.setConnectOptions(isWritable ? "QSQLITE_BUSY_TIMEOUT=5000"
                                            : "QSQLITE_BUSY_TIMEOUT=5000;QSQLITE_OPEN_READONLY");
    return connection;
}

} // namespace

AppTable::AppTable(const UsersTable& table, const QString& password) : m_table(table)
{
    open(password);
    QStringList parts = table.isPostgres() ? table.table.split('.') : QStringList{table.table};
    std::ranges::transform(parts, parts.begin(), quotedName);
    m_quotedTable = parts.join('.');
    transact(false, [this] { m_record = run("SELECT * FROM " + m_quotedTable + " LIMIT 0").record(); });

    QStringList names;
    for (int i = 0; i < m_record.count(); ++i)
        names << m_record.fieldName(i);
    m_table.columns = mapColumns(names, table.columns);
}

void AppTable::open(const QString& password)
{
    // SQLite would create an empty file.
    if (!m_table.isPostgres() && !QFileInfo(m_table.source).isFile())
        throw Error(Text::tr("There is no file %1.").arg(m_table.source));
    m_connection = m_table.isPostgres()
                       ? addPostgresConnection(m_name.text(), m_table.source, password)
                       : sqliteAt(m_table.source, m_name.text(), m_table.writing != Writing::Off);
    if (!m_connection.open())
        throw AppTableError(m_connection.lastError());
}

/// Every setting lasts for one transaction only, since a pooler hands the session on to the app.
void AppTable::transact(bool writes, const std::function<void()>& work)
{
    const auto execute = [this](const QString& sql) {
        if (QSqlQuery query(m_connection); !query.exec(sql))
            throw AppTableError(query.lastError());
    };
    auto undo = qScopeGuard([this] { QSqlQuery(m_connection).exec("ROLLBACK"); });
    if (m_table.isPostgres()) {
        execute(writes ? "BEGIN" : "BEGIN READ ONLY");
        execute("SET LOCAL TIME ZONE 'UTC'");
        execute("SET LOCAL statement_timeout = '60s'");
        execute("SET LOCAL lock_timeout = '5s'");
    } else {
        execute(writes ? "BEGIN IMMEDIATE" : "BEGIN");
    }
    work();
    execute("COMMIT");
    undo.dismiss();
}

QSqlQuery AppTable::run(const QString& sql, const QVariantList& values)
{
    QSqlQuery query(m_connection);
    const bool isPrepared = !values.isEmpty() && query.prepare(sql);
    for (const QVariant& value : values)
        query.addBindValue(value);
    if (values.isEmpty() ? !query.exec(sql) : !(isPrepared && query.exec()))
        throw AppTableError(query.lastError());
    return query;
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

QList<UserRow> AppTable::select(const QString& condition, const QVariantList& values)
{
    const QList<UserField> fields = m_table.columns.keys();
    QStringList texts;
    for (const UserField field : fields)
        texts << textOf(field);
    QList<UserRow> rows;
    transact(false, [&] {
        QSqlQuery query = run("SELECT " + texts.join(", ") + " FROM " + m_quotedTable + condition, values);
        while (query.next()) {
            UserRow& row = rows.emplace_back();
            for (int i = 0; i < fields.size(); ++i)
                row[fields[i]] = query.value(i).toString();
        }
        if (query.lastError().isValid())
            throw AppTableError(query.lastError());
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
    } catch (const AppTableError& error) {
        // PostgreSQL's class of data errors: the id is no uuid or number, so no row has it.
        if (m_table.isPostgres() && error.code.startsWith(u"22"))
            return {};
        throw;
    }
}

const ColumnFormats& AppTable::formats()
{
    if (m_formats)
        return *m_formats;
    ColumnFormats formats;
    transact(false, [&] {
        QSqlQuery tiers = run(QString("SELECT %1, COUNT(*) FROM %2 GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 200")
                                  .arg(textOf(UserField::Tier), m_quotedTable));
        while (tiers.next())
            formats.tiers << tiers.value(0).toString();
        for (const UserField field : {UserField::Founder, UserField::PeriodEnd, UserField::GraceEnd}) {
            if (!m_table.columns.contains(field))
                continue;
            // A zero does not tell seconds from milliseconds.
            QSqlQuery sample = run(QString("SELECT %1 FROM %2 WHERE %1 <> '' ORDER BY %1 = '0' LIMIT 1")
                                       .arg(textOf(field), m_quotedTable));
            const QList<int> numbers{QMetaType::Bool, QMetaType::Int, QMetaType::LongLong};
            const bool isNumber = numbers.contains(m_record.field(m_table.columns[field]).metaType().id());
            formats.samples[field] =
                sample.next() ? sample.value(0).toString() : QString(isNumber ? "0" : "");
        }
    });
    return m_formats.emplace(formats);
}

bool AppTable::update(const UserRow& was, const UserRow& cells)
{
    if (m_table.writing == Writing::Off)
        throw Error(Text::tr("The link to the app's table is read-only."));
    QStringList assignments;
    QVariantList values;
    for (auto cell = cells.begin(); cell != cells.end(); ++cell) {
        assignments << columnOf(cell.key()) + " = ?";
        values << (cell->isEmpty() ? QVariant() : *cell);
    }
    QStringList conditions{columnOf(UserField::Id) + " = ?"};
    values << was[UserField::Id];
    for (auto cell = was.begin(); cell != was.end(); ++cell) {
        conditions << textOf(cell.key()) + (cell->isEmpty() ? " = ''" : " = ?");
        if (!cell->isEmpty())
            values << *cell;
    }

    int changed = 0;
    transact(true, [&] {
        changed = run("UPDATE " + m_quotedTable + " SET " + assignments.join(", ") + " WHERE "
                          + conditions.join(" AND "),
                      values)
                      .numRowsAffected();
        if (changed > 1)
            throw Error(
                Text::tr("More than one row has the id %1, so none was changed.").arg(was[UserField::Id]));
    });
    return changed == 1;
}

void writeExampleTable(const UsersTable& table, const QList<UserRow>& rows)
{
    const ConnectionName name;
    QSqlDatabase connection = sqliteAt(table.source, name.text(), true);
    connection.open();
    QSqlQuery query(connection);
    const QString quoted = quotedName(table.table);
    bool isFine = query.exec("BEGIN") && query.exec("DROP TABLE IF EXISTS " + quoted)
                  && query.exec("CREATE TABLE " + quoted
                                + " (id TEXT PRIMARY KEY, email TEXT, tier TEXT, stripe_customer_id TEXT)")
                  && query.prepare("INSERT INTO " + quoted + " VALUES (?, ?, ?, ?)");
    for (const UserRow& row : rows) {
        for (const UserField field : {UserField::Id, UserField::Email, UserField::Tier, UserField::Customer})
            query.addBindValue(row[field]);
        isFine = isFine && query.exec();
    }
    if (!isFine || !query.exec("COMMIT"))
        throw AppTableError(query.lastError());
}

} // namespace billhook::store
