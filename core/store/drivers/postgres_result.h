#pragma once

#include "store/drivers/dialect.h"

struct pg_result;

namespace billhook::store {

/// What the server or libpq said, not yet worded for the workspace or for an app's table.
class PostgresError : public Error {
public:
    explicit PostgresError(const QString& message, QString state = {});

    QString state; ///< The SQLSTATE. Empty if the connection failed.
};

/// Owns one result of libpq, which may be null.
class PostgresResult {
public:
    struct Column {
        QString name{};
        bool isNumber = false; ///< A whole number, or a boolean.
    };

    explicit PostgresResult(pg_result* result = nullptr);

    explicit operator bool() const { return m_result != nullptr; }
    bool endsPipeline() const;
    bool hasFailed() const;
    /// Throws a PostgresError if the statement failed.
    void check() const;
    void visitRows(const Dialect::Visit& visit) const;
    QList<Column> columns() const;
    qint64 rowsChanged() const;

private:
    QVariant cell(int row, int column) const;

    std::unique_ptr<pg_result, void (*)(pg_result*)> m_result;
};

} // namespace billhook::store
