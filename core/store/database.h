#pragma once

#include "billing/objects.h"
#include "billing/refused.h"
#include "crypto/sealer.h"
#include "store/dialect.h"
#include "store/values.h"

#include <unordered_map>

namespace billhook::store {

/// The database itself failed: it is full, locked, damaged or gone. The transaction is lost.
class StorageError : public Error {
public:
    explicit StorageError(const QString& cause)
        : Error(Text::tr("The workspace's database failed: %1").arg(cause))
    {
    }
};

class ReadOnly : public Refused {
public:
    ReadOnly() : Refused(Because::Forbidden, Text::tr("This workspace is open read-only.")) {}
};

/// One connection, for use on the thread that made it.
class Database {
public:
    Database(const QString& path, Mode mode, std::shared_ptr<const crypto::Sealer> sealer);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    Mode mode() const { return m_mode; }
    const crypto::Sealer& sealer() const { return *m_sealer; }

    void run(const QString& sql, const Values& values = {});
    /// `visit` must not run the same statement again.
    void each(const QString& sql, const Values& values, const std::function<void(Row&)>& visit);
    /// The first column of the last row, or 0.
    qint64 integer(const QString& sql, const Values& values = {});
    bool any(const QString& sql, const Values& values = {});

    template <class Read>
    auto all(const QString& sql, const Values& values, Read read)
    {
        QList<std::invoke_result_t<Read, Row&>> rows;
        each(sql, values, [&](Row& row) { rows << std::invoke(read, row); });
        return rows;
    }

    template <class Read>
    auto first(const QString& sql, const Values& values, Read read)
    {
        auto rows = all(sql, values, read);
        return rows.isEmpty() ? std::nullopt : std::optional(rows.takeFirst());
    }

    /// All of `work` is stored, or none of it. Inside another transaction it is a savepoint.
    void write(const std::function<void()>& work);
    /// `work` sees what it writes, and none of that is kept.
    void rehearse(const std::function<void()>& work);
    /// From now on, any write is Refused.
    void makeReadOnly();
    bool isReadOnly() const { return m_isReadOnly; }
    /// All of `work` sees the database as of one moment.
    void read(const std::function<void()>& work);

private:
    QSqlQuery& prepared(const QString& sql);
    void finishTransaction(const std::function<void()>& work, const QString& keep, const QStringList& undo);

    QString m_name;
    Mode m_mode;
    std::shared_ptr<const crypto::Sealer> m_sealer;
    dialect::WriteQueue m_writeQueue;
    std::unordered_map<QString, std::unique_ptr<QSqlQuery>> m_statements;
    int m_depth = 0;
    bool m_isReadOnly = false;
};

} // namespace billhook::store
