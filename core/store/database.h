#pragma once

#include "billing/objects.h"
#include "crypto/sealer.h"
#include "store/drivers/dialect.h"

namespace billhook::store {

/// Long work begins no further step after this long in a transaction, which then stays under 100 ms.
constexpr std::chrono::milliseconds writeTurn(25);

/// One connection, for use on the thread that made it.
class Database {
public:
    Database(const Place& place, Mode mode, std::shared_ptr<const crypto::Sealer> sealer);

    Mode mode() const { return m_mode; }
    const crypto::Sealer& sealer() const { return *m_sealer; }
    Dialect& dialect();
    /// Whether other computers may be using the database too.
    bool isShared() const { return m_isShared; }

    void run(const QString& sql, const Values& values = {});
    /// Inserts one row. Rows may be batched until the next call of another kind, and different statements may
    /// be reordered. Of batched rows with the same statement and `key`, only the last is written.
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
    void write(const std::function<void()>& work, std::chrono::milliseconds patience = usualPatience);
    /// Calls `write` for each number below `count`, in transactions short enough to keep no webhook waiting.
    void writeInTurns(qsizetype count, const std::function<void(qsizetype)>& write);
    /// `check` runs at the start of each write transaction, and may throw to refuse it.
    void checkBeforeWriting(void (*check)(Database&)) { m_checkBeforeWriting = check; }
    /// Call inside a transaction. Returns what `work` threw, or null. Rethrows if the transaction is lost.
    std::exception_ptr tryToWrite(const std::function<void()>& work);
    /// A dry run: `work` sees its own writes, which are then rolled back.
    void dryRun(const std::function<void()>& work);
    /// Like dryRun(), but outside any transaction, and the writes reach the disk, so that a full one throws.
    void rehearse(const std::function<void()>& work);
    /// From now on, any write throws Refused.
    void makeReadOnly();
    bool isReadOnly() const { return m_isReadOnly; }
    /// All of `work` sees the database as of one moment.
    void read(const std::function<void()>& work);
    /// Runs `work` in a Purpose::Counting transaction. Only for the counters in tallies.h.
    void count(const std::function<void()>& work, std::chrono::milliseconds patience);
    /// The value changes whenever any connection writes, including this one.
    std::pair<qint64, qint64> changeMark() { return {dialect().changeMark(), m_writes}; }

private:
    struct Waiting {
        QList<Insert> inserts{};
        QHash<std::pair<qsizetype, QString>, qsizetype> rowsByKey{};
    };

    void transact(Dialect::Purpose purpose, std::chrono::milliseconds patience,
                  const std::function<void()>& work);
    void attempt(const std::function<void()>& work, const QStringList& undo);

    bool m_isShared;
    Mode m_mode;
    std::shared_ptr<const crypto::Sealer> m_sealer;
    std::unique_ptr<Dialect> m_dialect;
    void (*m_checkBeforeWriting)(Database&) = nullptr;
    Waiting m_waiting;
    qint64 m_writes; ///< Starts at a random value, so that no two connections have the same changeMark().
    int m_depth = 0;
    bool m_isReadOnly = false;
};

} // namespace billhook::store
