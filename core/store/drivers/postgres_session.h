#pragma once

#include "store/drivers/connection_name.h"
#include "store/drivers/dialect.h"

#include <QHash>

struct pg_conn;

namespace billhook::store {

/// Statements to one PostgreSQL connection, and its news.
///
/// QPSQL's own `prepare` cannot take a list, cannot send two statements in one trip, and complains once the
/// connection is lost. So this prepares them by name, as QPSQL would, and lets the driver quote the values.
class PostgresSession {
public:
    explicit PostgresSession(const Place& place);

    void each(const QString& sql, const Values& values, const Dialect::Visit& visit);
    /// All in one trip, and each statement once, with all of its rows.
    void insert(const QList<Insert>& inserts);
    /// One statement or several, as they are.
    void send(const QString& sql);
    void stream(const QString& sql, const Dialect::Visit& visit);
    /// The first column of each row.
    QStringList texts(const QString& sql);
    QString literal(const QVariant& value) const;

    /// These two read what has come in, and wait for nothing.
    bool isLost();
    qint64 notificationsHeard();

private:
    void ask(const QString& sql, const Dialect::Visit& visit);
    /// `sql` with each parameter replaced by what `write` makes of its place, and of whether it is a list.
    static QString withParameters(const QString& sql, const std::function<QString(qsizetype, bool)>& write);
    QString statementFor(const QString& sql, const Values& values);
    QString statementFor(const Insert& insert) const;
    QString listLiteral(const Value& list) const;
    const QString& nameFor(const QString& sql);

    ConnectionName m_name;
    QSqlDatabase m_connection;
    pg_conn* m_wire = nullptr;
    QHash<QString, QString> m_prepared;
    qint64 m_notifications = 0;
};

} // namespace billhook::store
