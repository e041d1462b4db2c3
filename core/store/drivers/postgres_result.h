#pragma once

#include "store/drivers/dialect.h"

struct pg_conn;
struct pg_result;

namespace billhook::store {

/// Throws the StorageError that fits the server's message and SQLSTATE.
[[noreturn]] void failOnServer(const QString& message, const QString& state = {});

/// Owns one result of libpq, which may be null.
class PostgresResult {
public:
    explicit PostgresResult(pg_result* result);

    explicit operator bool() const { return m_result != nullptr; }
    bool endsPipeline() const;
    bool hasFailed() const;
    /// Throws if the statement failed. For a null result, the connection says why.
    void check(const pg_conn* connection) const;
    void visitRows(const Dialect::Visit& visit) const;

private:
    QVariant cell(int row, int column) const;

    std::unique_ptr<pg_result, void (*)(pg_result*)> m_result;
};

} // namespace billhook::store
