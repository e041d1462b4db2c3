#include "store/drivers/postgres_session.h"

#include <QRegularExpression>
#include <QScopeGuard>
#include <QSqlDriver>
#include <QSqlError>

#include <libpq-fe.h>

namespace billhook::store {
namespace {

constexpr int asText = 0;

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

/// A statement with a list is planned anew each time, so that the planner knows how long the list is.
bool isWorthPreparing(const QString& sql)
{
    static const QRegularExpression query(R"(\A\s*(SELECT|INSERT|UPDATE|DELETE|WITH)\b)");
    return !sql.contains(u"{{in}}") && sql.contains(query);
}

} // namespace

PostgresSession::PostgresSession(const Place& place)
    : m_connection(
        addPostgresConnection(m_name.text(), place.server, place.password, optionsFor(place.server)))
{
    if (!m_connection.open()) {
        const QSqlError error = m_connection.lastError();
        failOnServer(error.databaseText().isEmpty() ? error.driverText() : error.databaseText());
    }
    m_handle = *static_cast<PGconn* const*>(m_connection.driver()->handle().constData());
    PQsetNoticeProcessor(
        m_handle, [](void*, const char*) {}, nullptr);
}

void PostgresSession::each(const QString& sql, const Values& values, const Dialect::Visit& visit)
{
    const PostgresResult result = execute(sql, values);
    result.check(m_handle);
    result.visitRows(visit);
}

PostgresResult PostgresSession::execute(const QString& sql, const Values& values)
{
    if (m_prepared.contains(sql) || isWorthPreparing(sql)) {
        const Prepared& prepared = prepare(sql);
        const PostgresParameters given(prepared.statement, values);
        return PostgresResult(PQexecPrepared(m_handle, prepared.name.constData(), given.count(),
                                             given.values(), given.lengths(), given.formats(), asText));
    }
    const PostgresStatement statement(sql);
    const PostgresParameters given(statement, values);
    return PostgresResult(PQexecParams(m_handle, statement.text.constData(), given.count(), nullptr,
                                       given.values(), given.lengths(), given.formats(), asText));
}

const PostgresSession::Prepared& PostgresSession::prepare(const QString& sql)
{
    if (const auto known = m_prepared.find(sql); known != m_prepared.end())
        return known->second;
    const Prepared prepared{'s' + QByteArray::number(std::ssize(m_prepared)), PostgresStatement(sql)};
    PostgresResult(
        PQprepare(m_handle, prepared.name.constData(), prepared.statement.text.constData(), 0, nullptr))
        .check(m_handle);
    return m_prepared.emplace(sql, prepared).first->second;
}

void PostgresSession::insert(const QList<Insert>& inserts)
{
    // Nothing can be prepared once the pipeline has begun.
    for (const Insert& insert : inserts)
        prepare(insert.sql);
    if (!PQenterPipelineMode(m_handle))
        failOnServer(PQerrorMessage(m_handle));
    const auto leave = qScopeGuard([this] { PQexitPipelineMode(m_handle); });
    for (const Insert& insert : inserts) {
        const Prepared& prepared = prepare(insert.sql);
        for (const Values& row : insert.rows) {
            const PostgresParameters given(prepared.statement, row);
            if (!PQsendQueryPrepared(m_handle, prepared.name.constData(), given.count(), given.values(),
                                     given.lengths(), given.formats(), asText))
                failOnServer(PQerrorMessage(m_handle));
        }
    }
    finishPipeline();
}

/// Reads every result, so that the connection stays usable, and only then throws the first failure.
void PostgresSession::finishPipeline()
{
    if (!PQpipelineSync(m_handle))
        failOnServer(PQerrorMessage(m_handle));
    std::optional<PostgresResult> failure;
    bool hasEnded = false;
    while (!hasEnded && PQstatus(m_handle) == CONNECTION_OK) {
        // A null result only separates one statement's results from the next one's.
        PostgresResult result(PQgetResult(m_handle));
        hasEnded = result.endsPipeline();
        if (result && result.hasFailed() && !failure)
            failure = std::move(result);
    }
    if (failure)
        failure->check(m_handle);
    if (!hasEnded)
        failOnServer(PQerrorMessage(m_handle));
}

void PostgresSession::send(const QString& sql)
{
    PostgresResult(PQexec(m_handle, sql.toUtf8().constData())).check(m_handle);
}

void PostgresSession::stream(const QString& sql, const Dialect::Visit& visit)
{
    if (!PQsendQuery(m_handle, sql.toUtf8().constData()))
        failOnServer(PQerrorMessage(m_handle));
    PQsetSingleRowMode(m_handle);
    // If this throws, libpq discards the rows that are left before it runs the ROLLBACK.
    while (const PostgresResult result{PQgetResult(m_handle)}) {
        result.check(m_handle);
        result.visitRows(visit);
    }
}

QStringList PostgresSession::texts(const QString& sql, const Values& values)
{
    QStringList column;
    each(sql, values, [&](Row& row) { column << row.text(); });
    return column;
}

bool PostgresSession::isLost()
{
    // Twice, since a server that stops first says so, and only then hangs up.
    for (int read = 0; read < 2; ++read)
        PQconsumeInput(m_handle);
    return PQstatus(m_handle) != CONNECTION_OK;
}

/// QPSQL hands notifications only to an event loop, which the threads that use SQL do not have.
qint64 PostgresSession::notificationsHeard()
{
    if (isLost())
        throw StorageError(Text::tr("the connection was lost"));
    while (PGnotify* notification = PQnotifies(m_handle)) {
        PQfreemem(notification);
        ++m_notifications;
    }
    return m_notifications;
}

} // namespace billhook::store
