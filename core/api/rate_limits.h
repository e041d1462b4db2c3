#pragma once

#include "api/optional_write.h"
#include "billing/apps.h"
#include "store/database.h"

#include <QHash>

#include <mutex>

namespace billhook::api {

/// Each app's token buckets: in memory, or for a team in its database while that can be written. Safe to use
/// from any thread.
class RateLimits {
public:
    /// Usage has a bucket of its own, so that a busy meter cannot keep an app from selling. Founder
    /// codes have one too, so that they are no quicker to guess than through a checkout.
    enum class Budget { Reads, StripeCalls, Usage, FounderCodes };

    /// `userId` is set for a user's own token, and empty for the app's server. Over the limit, it spends
    /// nothing and throws Refused, with the seconds to wait as `retry_after`.
    void spend(store::Database& db, Budget budget, const App& app, const QString& userId, Instant now);

private:
    struct Bucket {
        qint64 spent = 0; ///< A call costs 60, so that each second refills by the per-minute limit.
        Instant at{};
    };
    using Calls = QList<Instant>; ///< The times of one user's calls in the last minute.
    using Spend = std::function<void(Bucket&, Calls&)>;

    void spendInMemory(const QString& name, const QString& userId, Instant now, const Spend& spend);
    void spendInDatabase(store::Database& db, const QString& name, const QString& userId, Instant now,
                         const Spend& spend);
    bool isTimeToSweep(Instant now);

    OptionalWrite m_counting{"Counting requests in the database"};
    std::mutex m_mutex;
    QHash<QString, Bucket> m_buckets;
    QHash<std::pair<QString, QString>, Calls> m_calls;
    std::atomic<Instant> m_swept{};
};

} // namespace billhook::api
