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

    /// Without its password.
    QString address() const;
    /// Gives each row's cells, joined by `|`. Throws an Error for what the server refuses.
    QStringList run(const QString& sql) const;

private:
    QTemporaryDir m_folder;
    quint16 m_port = 0;
    QProcess m_server;
};

} // namespace billhook::test
