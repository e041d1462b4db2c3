#include "store/drivers/postgres_result.h"

#include <QRegularExpression>

#include <libpq-fe.h>

namespace billhook::store {
namespace {

/// From pg_type. They are the same on every server.
enum TypeId : Oid { Bool = 16, Bytea = 17, Int8 = 20, Int2 = 21, Int4 = 23 };

QByteArray unescapedBytes(const char* escaped)
{
    size_t size = 0;
    const std::unique_ptr<unsigned char, void (*)(void*)> bytes(
        PQunescapeBytea(reinterpret_cast<const unsigned char*>(escaped), &size), PQfreemem);
    if (!bytes)
        throw std::bad_alloc();
    return {reinterpret_cast<const char*>(bytes.get()), static_cast<qsizetype>(size)};
}

} // namespace

void failOnServer(const QString& message, const QString& state)
{
    // The later lines can quote a row.
    static const QRegularExpression severity(R"(\b(ERROR|FATAL): +)");
    const QString cause = message.section('\n', 0, 0).remove(severity).simplified();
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

PostgresResult::PostgresResult(pg_result* result) : m_result(result, PQclear) {}

bool PostgresResult::endsPipeline() const
{
    return PQresultStatus(m_result.get()) == PGRES_PIPELINE_SYNC;
}

bool PostgresResult::hasFailed() const
{
    const ExecStatusType status = PQresultStatus(m_result.get());
    return status == PGRES_FATAL_ERROR || status == PGRES_BAD_RESPONSE;
}

void PostgresResult::check(const pg_conn* connection) const
{
    if (!m_result)
        failOnServer(PQerrorMessage(connection));
    if (hasFailed())
        failOnServer(PQresultErrorMessage(m_result.get()),
                     PQresultErrorField(m_result.get(), PG_DIAG_SQLSTATE));
}

void PostgresResult::visitRows(const Dialect::Visit& visit) const
{
    int current = 0;
    const Row::Cells cells = [&](int column) { return cell(current, column); };
    for (; current < PQntuples(m_result.get()); ++current) {
        Row row(cells);
        visit(row);
    }
}

QVariant PostgresResult::cell(int row, int column) const
{
    if (PQgetisnull(m_result.get(), row, column))
        return {};
    const QByteArrayView text(PQgetvalue(m_result.get(), row, column),
                              PQgetlength(m_result.get(), row, column));
    switch (PQftype(m_result.get(), column)) {
    case Bool:
        return text.startsWith('t');
    case Bytea:
        return unescapedBytes(text.constData());
    case Int2:
    case Int4:
    case Int8:
        return text.toLongLong();
    default:
        return QString::fromUtf8(text); // a sum of money too, which must never pass through a double
    }
}

} // namespace billhook::store
