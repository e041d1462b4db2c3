#pragma once

#include "store/drivers/connection_name.h"
#include "store/drivers/postgres_parameters.h"
#include "store/drivers/postgres_result.h"

namespace billhook::store {

/// One connection to PostgreSQL. Qt opens it, and statements go through libpq, with their values as
/// parameters. (QPSQL quotes values into the SQL, takes no lists, and needs a trip for each statement.)
class PostgresSession {
public:
    explicit PostgresSession(const Place& place);

    void each(const QString& sql, const Values& values, const Dialect::Visit& visit);
    /// Sends every row of every statement in one trip.
    void insert(const QList<Insert>& inserts);
    /// Runs one statement or several, which take no values.
    void send(const QString& sql);
    /// Holds only one row at a time.
    void stream(const QString& sql, const Dialect::Visit& visit);
    /// The first column of each row.
    QStringList texts(const QString& sql, const Values& values = {});

    // Both read only what has already come in, and never wait.
    bool isLost();
    qint64 notificationsHeard();

private:
    struct Prepared {
        QByteArray name;
        PostgresStatement statement;
    };

    PostgresResult execute(const QString& sql, const Values& values);
    const Prepared& prepare(const QString& sql);
    void finishPipeline();

    ConnectionName m_name;
    QSqlDatabase m_connection;
    pg_conn* m_handle = nullptr;
    std::map<QString, Prepared> m_prepared;
    qint64 m_notifications = 0;
};

} // namespace billhook::store
