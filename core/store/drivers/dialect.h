#pragma once

#include "store/drivers/place.h"
#include "store/drivers/values.h"
#include "store/errors.h"

namespace billhook::store {

/// What the database lets this user do. An owner can also change the schema, and restore.
enum class Role { Viewer, Support, Admin, Owner };

/// How long a writer waits for its turn: well within the time that Stripe waits for an answer.
constexpr std::chrono::milliseconds usualPatience(5000);

/// The lock is held for as long as the handle lives.
using LockHandle = std::shared_ptr<void>;

/// An INSERT of one row, with the values of each row that it is to be run for.
struct Insert {
    QString sql{};
    QList<Values> rows{};
};

/// One open connection, and everything in which SQLite and PostgreSQL differ. The rest of the store uses only
/// SQL that they share.
class Dialect {
public:
    enum class Purpose {
        Reading, ///< From one snapshot.
        Writing, ///< Writers take turns, in every program, so that rows are numbered in the order of commits.
        Counting, ///< For tallies. Waits for no writer, and notifies no other connection.
    };
    using Visit = std::function<void(Row&)>;

    Dialect() = default;
    virtual ~Dialect() = default;
    Q_DISABLE_COPY_MOVE(Dialect)

    /// `{{in}}` takes a list as one parameter.
    virtual void each(const QString& sql, const Values& values, const Visit& visit) = 0;
    /// For more rows than fit in memory. `visit` must not use this connection.
    virtual void stream(const QString& sql, const Visit& visit) { each(sql, {}, visit); }
    virtual void insert(const QList<Insert>& inserts) = 0;
    /// A long statement may poll the callback, and fails if it returns true. An empty callback ends this.
    virtual void abandonWhen(const std::function<bool()>&) {}
    /// Fails if another connection keeps it waiting for longer than `patience`.
    virtual void begin(Purpose purpose, std::chrono::milliseconds patience) = 0;
    /// Inside a write transaction: puts its changes on the disk, which would otherwise wait for the commit.
    virtual void spill() {}
    virtual void commit(Purpose purpose) = 0;
    /// Whether the connection is broken and must be replaced. Does not contact the server.
    virtual bool isLost() = 0;

    /// Does upkeep that would otherwise delay the writer (SQLite's checkpoint). Call outside transactions.
    virtual void checkpoint() {}

    virtual void forbidWrites() = 0;
    virtual Role role() = 0;
    /// The teammate roles that are missing because the server would not let the owner create them.
    virtual QStringList missingRoles() { return {}; }
    /// Null if the lock is already held, even by this connection.
    virtual LockHandle tryLock(const QString& name) = 0;
    /// Blocks other connections until this one closes. Returns false if another is open now.
    virtual bool tryLockExclusive() = 0;

    /// The value changes whenever another connection commits, and differs on a new connection.
    virtual qint64 changeMark() = 0;
    /// Like changeMark(), for polling outside transactions: it puts no load on a server.
    virtual qint64 polledChangeMark() { return changeMark(); }

    /// Call before creating the first table, and outside any transaction.
    virtual void prepareNewDatabase() = 0;
    /// Runs a migration script, in which `{{serial}}` and `{{blob}}` stand for those types.
    virtual void define(const QString& script) = 0;
    /// Recreates the triggers and permissions that restrict users: see resources/guards.
    virtual void guard() = 0;
    virtual QStringList tables() = 0;
    virtual QStringList columnsOf(const QString& table) = 0;
    /// Empties the tables, then `fill` inserts rows that keep their row ids. Call inside a transaction.
    virtual void refill(const QStringList& tables, const std::function<void()>& fill) = 0;
    /// Describes any corruption in the database's own structures. Empty if there is none.
    virtual QString damage() = 0;
    /// Wipes the space that deleted values took. Returns false if long reads kept it from finishing.
    virtual bool wipeFreeSpace() = 0;
};

std::unique_ptr<Dialect> openSqlite(const QString& path);
std::unique_ptr<Dialect> openPostgres(const Place& place);

/// A file of SQL from the resources, without its comments.
QString scriptAt(const QString& path);

} // namespace billhook::store

template <>
struct billhook::Names<billhook::store::Role> {
    static constexpr std::array all{"viewer", "support", "admin", "owner"};
};
