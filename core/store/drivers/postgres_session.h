#pragma once

#include "store/drivers/postgres_connection.h"

namespace billhook::store {

/// The workspace's connection to PostgreSQL. It prepares the statements that recur, and its failures throw a
/// StorageError.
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
    void sendPrepared(const Prepared& prepared, const Values& values);
    void finishPipeline();

    PostgresConnection m_connection;
    std::map<QString, Prepared> m_prepared;
    qint64 m_notifications = 0;
};

} // namespace billhook::store
