#pragma once

#include "billing/objects.h"
#include "crypto/sealer.h"
#include "store/drivers/dialect.h"

namespace billhook::store {

/// One connection, for use on the thread that made it.
class Database {
public:
    Database(const Place& place, Mode mode, std::shared_ptr<const crypto::Sealer> sealer);

    Mode mode() const { return m_mode; }
    const crypto::Sealer& sealer() const { return *m_sealer; }
    Dialect& dialect();
    /// Whether other computers may be using it too.
    bool isShared() const { return m_isShared; }

    void run(const QString& sql, const Values& values = {});
    /// For an INSERT of one row. It may wait for the next other call, so that many go at once, and in any
    /// order of statements. Of those that wait with the same statement and `key`, only the last is written.
    void insert(const QString& sql, const Values& values, const QString& key = {});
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
    /// Inside a transaction: gives what `work` threw, unless the whole transaction is lost with it.
    std::exception_ptr tryToWrite(const std::function<void()>& work);
    /// `work` sees what it writes, and none of that is kept.
    void rehearse(const std::function<void()>& work);
    /// From now on, any write is Refused.
    void makeReadOnly();
    bool isReadOnly() const { return m_isReadOnly; }
    /// All of `work` sees the database as of one moment.
    void read(const std::function<void()>& work);
    /// For tallies alone.
    void count(const std::function<void()>& work);
    /// Differs from the last answer whenever any connection has written since, this one included.
    std::pair<qint64, qint64> changeMark() { return {dialect().changeMark(), m_writes}; }

private:
    struct Waiting {
        QList<Insert> inserts{};
        QHash<std::pair<qsizetype, QString>, qsizetype> rowsByKey{};
    };

    void transact(Dialect::Purpose purpose, const std::function<void()>& work);
    void attempt(const std::function<void()>& work, const QStringList& undo);

    bool m_isShared;
    Mode m_mode;
    std::shared_ptr<const crypto::Sealer> m_sealer;
    std::unique_ptr<Dialect> m_dialect;
    Waiting m_waiting;
    qint64 m_writes; ///< From a random start, so that no two connections have the same mark.
    int m_depth = 0;
    bool m_isReadOnly = false;
};

} // namespace billhook::store
