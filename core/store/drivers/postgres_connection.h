#pragma once

#include "store/drivers/postgres_parameters.h"
#include "store/drivers/postgres_result.h"

struct pg_conn;

namespace billhook::store {

/// A libpq connection that never waits long for a frozen server, and leaves nothing behind in its session.
/// Every method throws a PostgresError. (Qt's driver blocks without limit, and its settings and prepared
/// statements outlive a transaction behind a pooler.)
class PostgresConnection {
public:
    explicit PostgresConnection(const Place& place);

    /// Lets a long silence be checked against the server's own list of what each process is doing. Not for a
    /// connection that may go through a transaction pooler, where the process changes.
    void watchServerProcess();

    /// Runs one statement, with its values as parameters.
    PostgresResult run(const QString& sql, const Values& values = {});
    /// Runs one statement or several, which take no values.
    void send(const QString& sql);

    /// For libpq's own `PQsend` functions. Pass what they return to requireSent().
    pg_conn* handle() const;
    void requireSent(int isSent) const;
    /// Null at the end of a statement's results.
    PostgresResult nextResult();
    /// Reads all of a statement's results. Returns the last, or throws the first failure.
    PostgresResult lastResult();

    /// Reads only what has already come in, and never waits.
    bool isLost();

private:
    using Settings = QMap<QString, QString>;

    PostgresConnection(Settings settings, bool isProbe);

    /// Returns false if nothing could be read or written in that time.
    bool exchange(bool hasOutput, std::chrono::milliseconds timeout) const;
    bool isServerWorking();

    Settings m_settings;
    bool m_isProbe;
    std::optional<QString> m_serverProcess; ///< Its id, which is empty text until the server has told it.
    std::unique_ptr<pg_conn, void (*)(pg_conn*)> m_handle;
};

} // namespace billhook::store
