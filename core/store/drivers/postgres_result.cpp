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

/// The later lines can quote a row.
QString firstLineOf(const QString& message)
{
    static const QRegularExpression severity(R"(\b(ERROR|FATAL): +)");
    return message.section('\n', 0, 0).remove(severity).simplified();
}

} // namespace

PostgresError::PostgresError(const QString& message, QString state)
    : Error(firstLineOf(message)), state(std::move(state))
{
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

void PostgresResult::check() const
{
    if (hasFailed())
        throw PostgresError(PQresultErrorMessage(m_result.get()),
                            PQresultErrorField(m_result.get(), PG_DIAG_SQLSTATE));
}

QList<PostgresResult::Column> PostgresResult::columns() const
{
    QList<Column> columns;
    for (int i = 0; i < PQnfields(m_result.get()); ++i) {
        const Oid type = PQftype(m_result.get(), i);
        columns << Column{PQfname(m_result.get(), i),
                          type == Bool || type == Int2 || type == Int4 || type == Int8};
    }
    return columns;
}

qint64 PostgresResult::rowsChanged() const
{
    return QByteArrayView(PQcmdTuples(m_result.get())).toLongLong();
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
