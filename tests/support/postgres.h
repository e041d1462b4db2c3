#pragma once

#include <QProcess>
#include <QTemporaryDir>

namespace billhook::test {

constexpr auto postgresPassword = "pg NeverShown'Anywhere";

/// A throwaway PostgreSQL cluster on loopback. It is ended and removed with the object.
class Postgres {
public:
    Postgres();
    ~Postgres();
    Q_DISABLE_COPY_MOVE(Postgres)

    /// After stop(), start() uses the same port.
    void stop();
    void start();

    /// Sends the signal, such as SIGSTOP, to the server and each of its processes.
    void signalAll(int signal) const;

    quint16 port() const { return m_port; }
    /// The address without the password, which is the same for every user. `app` is the superuser.
    QString address(const QString& user = "app") const;
    /// Returns each row's cells, joined by `|`. Throws an Error for what the server refuses.
    QStringList run(const QString& sql, const QString& user = "app") const;

private:
    QTemporaryDir m_folder;
    quint16 m_port = 0;
    QProcess m_server;
};

/// PgBouncer before a cluster, for the user `app`. All its clients take turns on one connection to the
/// server, a transaction at a time.
class Pooler {
public:
    explicit Pooler(const Postgres& postgres);
    ~Pooler();
    Q_DISABLE_COPY_MOVE(Pooler)

    QString address() const;
    QStringList run(const QString& sql) const;

private:
    QTemporaryDir m_folder;
    quint16 m_port;
    QProcess m_process;
};

} // namespace billhook::test
