#pragma once

#include <QMap>
#include <QUrl>

namespace billhook::store {

/// Where a workspace's data is: an SQLite file, or a schema on a PostgreSQL server.
struct Place {
    QString file{};
    QUrl server{};
    QString password{}; ///< With none, libpq tries PGPASSWORD and ~/.pgpass.

    /// A database that only its one connection sees, and that ends with it.
    static Place inMemory() { return {":memory:"}; }
    bool isServer() const { return !server.isEmpty(); }
    QString schema() const;
};

/// Parses a PostgreSQL URL. Throws an Error that never quotes the address, which may hold a password.
QUrl postgresAddress(const QString& text);
/// Like postgresAddress(), for Billhook's own database, whose URL may also name a `schema`.
QUrl teamAddress(const QString& text);

/// libpq's keywords and their values. They require TLS off this computer, unless the user has set `sslmode`.
QMap<QString, QString> libpqSettingsFor(const Place& place);

} // namespace billhook::store
