#pragma once

#include "billing/apps.h"
#include "billing/instant.h"

#include <QHash>

#include <mutex>

namespace billhook::api {

/// Each app's token buckets. Safe to use from any thread.
class RateLimits {
public:
    /// Usage has a bucket of its own, so that a busy meter cannot keep an app from selling.
    enum class Budget { Reads, StripeCalls, Usage };

    /// `userId` is that of a user's own token, and empty for the app's server. Throws Refused, with the
    /// seconds to wait as `retry_after`, and then spends nothing.
    void spend(Budget budget, const App& app, const QString& userId, Instant now);

private:
    struct Bucket {
        qint64 spent = 0; ///< A call costs 60, so that each second gives back the limit for a minute.
        Instant at{};
        QHash<QString, QList<Instant>> callsOfUser{}; ///< In the last minute.
        Instant swept{};
    };

    std::mutex m_mutex;
    std::map<std::pair<Budget, QString>, Bucket> m_buckets;
};

} // namespace billhook::api
