#pragma once

#include "store/drivers/place.h"
#include "store/drivers/values.h"
#include "store/errors.h"

namespace billhook::store {

/// What the database lets this user do. An owner can also change the schema, and restore.
enum class Role { Viewer, Support, Admin, Owner };

/// A lock is held for as long as this is.
using LockHandle = std::shared_ptr<void>;

/// An INSERT of one row, with the values of each row that it is to be run for.
struct Insert {
    QString sql{};
    QList<Values> rows{};
};

/// One open connection, and all in which SQLite and PostgreSQL differ. The rest of the store keeps to
/// SQL that they share.
class Dialect {
public:
    enum class Purpose {
        Reading, ///< From one snapshot.
        Writing, ///< Writers take turns, in every program, so that rows are numbered in the order of commits.
        Counting, ///< For tallies, which wait for no writer and which nobody is told of.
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
    /// Until this is called with nothing, a long statement may ask, and fails if the answer is yes.
    virtual void abandonWhen(const std::function<bool()>&) {}
    virtual void begin(Purpose purpose) = 0;
    virtual void commit(Purpose purpose) = 0;
    /// Whether only a new connection can help. It asks no server.
    virtual bool isLost() = 0;

    /// Does now, beside the writer, what would otherwise hold it up later. Outside any transaction.
    virtual void relieveWriter() {}

    virtual void forbidWrites() = 0;
    virtual Role role() = 0;
    /// The roles that teammates are given, if the server would not let their owner make them.
    virtual QStringList missingRoles() { return {}; }
    /// Empty while another holds it, this connection included.
    virtual LockHandle tryLock(const QString& name) = 0;
    /// Until this connection ends, no other opens. Gives false if one is open now.
    virtual bool keepOthersOut() = 0;

    /// Differs from the last answer whenever another connection has committed since, or this is a new one.
    virtual qint64 changeMark() = 0;
    /// The same, for one who asks outside transactions and keeps asking: it costs a server nothing.
    virtual qint64 heardMark() { return changeMark(); }

    /// Before the first table, and outside any transaction.
    virtual void prepareNewDatabase() = 0;
    /// A migration, with `{{serial}}` and `{{blob}}` for those types.
    virtual void define(const QString& script) = 0;
    /// Sets up, anew, all that keeps people from what they may not do: see resources/guards.
    virtual void guard() = 0;
    virtual QStringList tables() = 0;
    virtual QStringList columnsOf(const QString& table) = 0;
    /// Empties the tables, and has `fill` put in rows that keep their numbers. Inside a transaction.
    virtual void refill(const QStringList& tables, const std::function<void()>& fill) = 0;
    /// What is wrong with the database's own structures, or nothing.
    virtual QString damage() = 0;
    /// Clears the space that removed values took. Gives false if a reader kept it from finishing.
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
