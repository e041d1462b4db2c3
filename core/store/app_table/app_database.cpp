#include "store/app_table/app_database.h"

#include "store/drivers/connection_name.h"
#include "store/drivers/postgres_connection.h"

#include <QSqlError>
#include <QSqlField>
#include <QSqlQuery>
#include <QSqlRecord>

namespace billhook::store {
namespace {

template <class Work>
auto onAppServer(const Work& work)
{
    try {
        return work();
    } catch (const PostgresError& error) {
        throw AppDatabaseError(error.message(), error.state.startsWith(u"22"));
    }
}

/// A pooler hands the session on to the app, so nothing is prepared, and settings last for one transaction.
class AppPostgres : public AppDatabase {
public:
    explicit AppPostgres(const Place& place)
        : m_connection(onAppServer([&] { return PostgresConnection(place); }))
    {
    }

    void begin(bool writes) override
    {
        onAppServer([&] {
            m_connection.send(QString("BEGIN %1; SET LOCAL TIME ZONE 'UTC'; SET LOCAL DateStyle = ISO; "
                                      "SET LOCAL statement_timeout = '60s'; SET LOCAL lock_timeout = '5s'")
                                  .arg(writes ? "" : "READ ONLY"));
        });
    }

    Result run(const QString& sql, const QStringList& values, const Visit& visit) override
    {
        const PostgresResult rows =
            onAppServer([&] { return m_connection.run(sql, Values(values.begin(), values.end())); });
        Result result{.rowsChanged = rows.rowsChanged()};
        for (const auto& [name, isNumber] : rows.columns()) {
            result.columns << name;
            if (isNumber)
                result.numberColumns << name;
        }
        rows.visitRows([&](Row& row) {
            QStringList cells(result.columns.size());
            std::ranges::generate(cells, [&] { return row.text(); });
            visit(cells);
        });
        return result;
    }

private:
    PostgresConnection m_connection;
};

class AppSqlite : public AppDatabase {
public:
    AppSqlite(const QString& path, bool isWritable)
        : m_connection(QSqlDatabase::addDatabase("QSQLITE", m_name.text()))
    {
        m_connection.setDatabaseName(path);
        m_connection.setConnectOptions(isWritable ? "QSQLITE_BUSY_TIMEOUT=5000"
                                                  : "QSQLITE_BUSY_TIMEOUT=5000;QSQLITE_OPEN_READONLY");
        if (!m_connection.open())
            fail(m_connection.lastError());
    }

    void begin(bool writes) override { run(writes ? "BEGIN IMMEDIATE" : "BEGIN", {}, {}); }

    Result run(const QString& sql, const QStringList& values, const Visit& visit) override
    {
        QSqlQuery query(m_connection);
        query.setForwardOnly(true);
        if (!query.prepare(sql))
            fail(query.lastError());
        for (const QString& value : values)
            query.addBindValue(value.isEmpty() ? QVariant() : value);
        if (!query.exec())
            fail(query.lastError());

        Result result{.rowsChanged = query.numRowsAffected()};
        const QSqlRecord record = query.record();
        for (int i = 0; i < record.count(); ++i) {
            result.columns << record.fieldName(i);
            const int type = record.field(i).metaType().id();
            if (type == QMetaType::Bool || type == QMetaType::Int || type == QMetaType::LongLong)
                result.numberColumns << record.fieldName(i);
        }
        while (query.next()) {
            QStringList cells;
            for (int i = 0; i < record.count(); ++i)
                cells << query.value(i).toString();
            visit(cells);
        }
        if (query.lastError().isValid())
            fail(query.lastError());
        return result;
    }

private:
    [[noreturn]] static void fail(const QSqlError& error)
    {
        throw AppDatabaseError(error.databaseText().isEmpty() ? error.driverText() : error.databaseText());
    }

    ConnectionName m_name;
    QSqlDatabase m_connection;
};

} // namespace

std::unique_ptr<AppDatabase> openAppPostgres(const Place& place)
{
    return std::make_unique<AppPostgres>(place);
}

std::unique_ptr<AppDatabase> openAppSqlite(const QString& path, bool isWritable)
{
    return std::make_unique<AppSqlite>(path, isWritable);
}

} // namespace billhook::store
