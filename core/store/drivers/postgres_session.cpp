#include "store/drivers/postgres_session.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QSqlDriver>
#include <QSqlError>
#include <QSqlField>
#include <QSqlQuery>

#include <libpq-fe.h>

namespace billhook::store {
namespace {

[[noreturn]] void failOnServer(const QSqlError& error)
{
    // The later lines can quote a row.
    static const QRegularExpression severity(R"(\b(ERROR|FATAL): +)");
    const QString text = error.databaseText().isEmpty() ? error.driverText() : error.databaseText();
    const QString cause = text.section('\n', 0, 0).remove(severity).simplified();
    const QString state = error.nativeErrorCode();
    if (state == u"42501")
        throw StatementRejected(
            Text::tr("Your role in the team's database does not allow this (%1).").arg(cause));
    if (cause.contains(u"no password supplied"))
        throw StorageError(
            Text::tr("its server wants a password. Set PGPASSWORD, or give it to `init --password-stdin` "
                     "or `billhook-cli password`."));
    // The classes of a value that does not fit its type, and of one that is too long for an index.
    if (state.startsWith(u"22") || state.startsWith(u"54"))
        throw StatementRejected(Text::tr("The workspace's database cannot hold this: %1").arg(cause));
    throw StorageError(state == u"55P03" ? Text::tr("another program keeps it locked") : cause);
}

QStringList optionsFor(const QUrl& server)
{
    // A server that has gone silent is given up within half a minute.
    QStringList options{"keepalives_idle=10", "keepalives_interval=5", "keepalives_count=3",
                        "tcp_user_timeout=25000"};
    // libpq would fall back to plain text without a word.
    static const QRegularExpression thisComputer(R"(\A(|localhost|::1|127(\.\d+){3})\z)");
    if (!server.host().contains(thisComputer) && qEnvironmentVariableIsEmpty("PGSSLMODE"))
        options << "sslmode=require";
    return options;
}

void visitRows(QSqlQuery& query, const Dialect::Visit& visit)
{
    while (query.next()) {
        Row row(query);
        visit(row);
    }
}

} // namespace

PostgresSession::PostgresSession(const Place& place)
    : m_connection(
        addPostgresConnection(m_name.text(), place.server, place.password, optionsFor(place.server)))
{
    m_connection.setNumericalPrecisionPolicy(QSql::HighPrecision); // a sum of money is no double
    if (!m_connection.open())
        failOnServer(m_connection.lastError());
    m_wire = *static_cast<PGconn* const*>(m_connection.driver()->handle().constData());
    PQsetNoticeProcessor(
        m_wire, [](void*, const char*) {}, nullptr);
}

void PostgresSession::each(const QString& sql, const Values& values, const Dialect::Visit& visit)
{
    ask(statementFor(sql, values), visit);
}

void PostgresSession::insert(const QList<Insert>& inserts)
{
    QStringList statements;
    for (const Insert& one : inserts)
        statements << (one.rows.size() == 1 ? statementFor(one.sql, one.rows.first()) : statementFor(one));
    send(statements.join(';'));
}

QString PostgresSession::statementFor(const QString& sql, const Values& values)
{
    static const QRegularExpression preparable(R"(\A\s*(SELECT|INSERT|UPDATE|DELETE|WITH)\b)");
    // A list is written out, so that the planner knows how long it is.
    if (!m_prepared.contains(sql) && (sql.contains(u"{{in}}") || !sql.contains(preparable))) {
        return withParameters(sql, [&](qsizetype i, bool isList) {
            return isList ? listLiteral(values.at(i)) : literal(values.at(i).variant());
        });
    }
    QStringList arguments;
    for (const Value& value : values)
        arguments << literal(value.variant());
    return "EXECUTE " + nameFor(sql) + (values.isEmpty() ? QString() : '(' + arguments.join(',') + ')');
}

QString PostgresSession::statementFor(const Insert& insert) const
{
    static const QRegularExpression rowAfterValues(R"(\bVALUES (\((?:[^()]++|(?1))*\)))");
    const QRegularExpressionMatch row = rowAfterValues.match(insert.sql);
    const QStringList between = row.captured(1).split('?');
    QString text = insert.sql.left(row.capturedStart(1));
    for (const Values& values : insert.rows) {
        for (qsizetype i = 0; i < values.size(); ++i)
            text.append(between.at(i)).append(literal(values[i].variant()));
        text.append(between.last()).append(',');
    }
    text.chop(1);
    return text + insert.sql.mid(row.capturedEnd(1));
}

void PostgresSession::ask(const QString& sql, const Dialect::Visit& visit)
{
    QSqlQuery query(m_connection);
    if (!query.exec(sql))
        failOnServer(query.lastError());
    visitRows(query, visit);
}

void PostgresSession::send(const QString& sql)
{
    QSqlQuery query(m_connection);
    // Each statement has a result of its own, and any may be the one that failed.
    for (bool isDone = query.exec(sql); isDone;)
        isDone = query.nextResult();
    if (query.lastError().isValid())
        failOnServer(query.lastError());
}

void PostgresSession::stream(const QString& sql, const Dialect::Visit& visit)
{
    QSqlQuery query(m_connection);
    query.setForwardOnly(true);
    if (query.exec(sql))
        visitRows(query, visit);
    if (query.lastError().isValid())
        failOnServer(query.lastError());
}

QStringList PostgresSession::texts(const QString& sql)
{
    QStringList column;
    ask(sql, [&](Row& row) { column << row.text(); });
    return column;
}

/// Even a number is quoted, which leaves its type to the place where it is used, as in SQLite.
QString PostgresSession::literal(const QVariant& value) const
{
    if (value.isNull())
        return "NULL";
    if (value.typeId() == QMetaType::QByteArray)
        return "'\\x" + QString::fromLatin1(value.toByteArray().toHex()) + '\'';
    if (value.typeId() != QMetaType::QString)
        return '\'' + QString::number(value.toLongLong()) + '\'';
    QSqlField field({}, value.metaType());
    field.setValue(value);
    return m_connection.driver()->formatValue(field);
}

QString PostgresSession::listLiteral(const Value& list) const
{
    QStringList elements;
    for (const QJsonValue element : QJsonDocument::fromJson(list.variant().toByteArray()).array())
        elements << literal(element.toString(""));
    return "= ANY (ARRAY[" + elements.join(',') + "]::text[])";
}

QString PostgresSession::withParameters(const QString& sql,
                                        const std::function<QString(qsizetype, bool)>& write)
{
    static const QRegularExpression parameter(R"(\?|\{\{in\}\})");
    QString text;
    qsizetype copied = 0;
    qsizetype count = 0;
    for (const QRegularExpressionMatch& found : parameter.globalMatch(sql)) {
        text += sql.mid(copied, found.capturedStart() - copied) + write(count++, found.capturedLength() > 1);
        copied = found.capturedEnd();
    }
    return text + sql.mid(copied);
}

const QString& PostgresSession::nameFor(const QString& sql)
{
    if (!m_prepared.contains(sql)) {
        const QString name = 's' + QString::number(m_prepared.size());
        send("PREPARE " + name + " AS "
             + withParameters(sql, [](qsizetype i, bool) { return '$' + QString::number(i + 1); }));
        m_prepared.insert(sql, name);
    }
    return m_prepared[sql];
}

bool PostgresSession::isLost()
{
    // Twice, since a server that stops first says so, and only then hangs up.
    for (int read = 0; read < 2; ++read)
        PQconsumeInput(m_wire);
    return PQstatus(m_wire) != CONNECTION_OK;
}

/// QPSQL hands notifications only to an event loop, which the threads that use SQL do not have.
qint64 PostgresSession::notificationsHeard()
{
    if (isLost())
        throw StorageError(Text::tr("the connection was lost"));
    while (PGnotify* notification = PQnotifies(m_wire)) {
        PQfreemem(notification);
        ++m_notifications;
    }
    return m_notifications;
}

} // namespace billhook::store
