#include "store/drivers/postgres_session.h"

#include <QRegularExpression>

#include <libpq-fe.h>

namespace billhook::store {
namespace {

[[noreturn]] void failOnServer(const PostgresError& error)
{
    const QString cause = error.message();
    if (error.state == u"42501")
        throw StatementRejected(
            Text::tr("Your role in the team's database does not allow this (%1).").arg(cause));
    if (cause.contains(u"no password supplied"))
        throw StorageError(
            Text::tr("its server wants a password. Set PGPASSWORD, or give it to `init --password-stdin` "
                     "or `billhook-cli password`."));
    // The classes of a value that does not fit its type, and of one that is too long for an index.
    if (error.state.startsWith(u"22") || error.state.startsWith(u"54"))
        throw StatementRejected(Text::tr("The workspace's database cannot hold this: %1").arg(cause));
    throw StorageError(error.state == u"55P03" ? Text::tr("another program keeps it locked") : cause);
}

template <class Work>
auto onServer(const Work& work)
{
    try {
        return work();
    } catch (const PostgresError& error) {
        failOnServer(error);
    }
}

/// A statement with a list is planned anew each time, so that the planner knows how long the list is.
bool isWorthPreparing(const QString& sql)
{
    static const QRegularExpression query(R"(\A\s*(SELECT|INSERT|UPDATE|DELETE|WITH)\b)");
    return !sql.contains(u"{{in}}") && sql.contains(query);
}

} // namespace

PostgresSession::PostgresSession(const Place& place)
    : m_connection(onServer([&] { return PostgresConnection(place); }))
{
    onServer([this] { m_connection.watchServerProcess(); });
}

void PostgresSession::each(const QString& sql, const Values& values, const Dialect::Visit& visit)
{
    onServer([&] { return execute(sql, values); }).visitRows(visit);
}

PostgresResult PostgresSession::execute(const QString& sql, const Values& values)
{
    if (!m_prepared.contains(sql) && !isWorthPreparing(sql))
        return m_connection.run(sql, values);
    sendPrepared(prepare(sql), values);
    return m_connection.lastResult();
}

const PostgresSession::Prepared& PostgresSession::prepare(const QString& sql)
{
    if (const auto known = m_prepared.find(sql); known != m_prepared.end())
        return known->second;
    const Prepared prepared{'s' + QByteArray::number(std::ssize(m_prepared)), PostgresStatement(sql)};
    m_connection.requireSent(PQsendPrepare(m_connection.handle(), prepared.name.constData(),
                                           prepared.statement.text.constData(), 0, nullptr));
    m_connection.lastResult();
    return m_prepared.emplace(sql, prepared).first->second;
}

void PostgresSession::sendPrepared(const Prepared& prepared, const Values& values)
{
    const PostgresParameters given(prepared.statement, values);
    m_connection.requireSent(PQsendQueryPrepared(m_connection.handle(), prepared.name.constData(),
                                                 given.count(), given.values(), given.lengths(),
                                                 given.formats(), PostgresParameters::resultsAsText));
}

void PostgresSession::insert(const QList<Insert>& inserts)
{
    onServer([&] {
        // Nothing can be prepared once the pipeline has begun.
        for (const Insert& insert : inserts)
            prepare(insert.sql);
        m_connection.requireSent(PQenterPipelineMode(m_connection.handle()));
        for (const Insert& insert : inserts) {
            for (const Values& row : insert.rows)
                sendPrepared(prepare(insert.sql), row);
        }
        finishPipeline();
    });
}

/// Reads every result, so that the connection stays usable, and only then throws the first failure.
void PostgresSession::finishPipeline()
{
    m_connection.requireSent(PQpipelineSync(m_connection.handle()));
    PostgresResult failure;
    bool hasEnded = false;
    while (!hasEnded && PQstatus(m_connection.handle()) == CONNECTION_OK) {
        // A null result only separates one statement's results from the next one's.
        PostgresResult result = m_connection.nextResult();
        hasEnded = result.endsPipeline();
        if (result && result.hasFailed() && !failure)
            failure = std::move(result);
    }
    PQexitPipelineMode(m_connection.handle());
    if (failure)
        failure.check();
    m_connection.requireSent(hasEnded ? 1 : 0);
}

void PostgresSession::send(const QString& sql)
{
    onServer([&] { m_connection.send(sql); });
}

void PostgresSession::stream(const QString& sql, const Dialect::Visit& visit)
{
    std::exception_ptr failure;
    onServer([&] {
        m_connection.requireSent(PQsendQuery(m_connection.handle(), sql.toUtf8().constData()));
        PQsetSingleRowMode(m_connection.handle());
        // After a failure the remaining rows are still read, so that the connection can roll back.
        while (const PostgresResult result = m_connection.nextResult()) {
            try {
                result.check();
                if (!failure)
                    result.visitRows(visit);
            } catch (const std::exception&) {
                failure = failure ? failure : std::current_exception();
            }
        }
        if (failure)
            std::rethrow_exception(failure);
    });
}

QStringList PostgresSession::texts(const QString& sql, const Values& values)
{
    QStringList column;
    each(sql, values, [&](Row& row) { column << row.text(); });
    return column;
}

bool PostgresSession::isLost()
{
    return m_connection.isLost();
}

qint64 PostgresSession::notificationsHeard()
{
    if (isLost())
        throw StorageError(Text::tr("the connection was lost"));
    while (PGnotify* notification = PQnotifies(m_connection.handle())) {
        PQfreemem(notification);
        ++m_notifications;
    }
    return m_notifications;
}

} // namespace billhook::store
