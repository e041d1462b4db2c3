#pragma once

#include "billing/apps.h"
#include "billing/instant.h"

#include <QHash>

#include <mutex>

namespace billhook::api {

/// Each app's two token buckets. Safe to use from any thread.
class RateLimits {
public:
    /// Both throw Refused, with the seconds to wait as `retry_after`, and then spend nothing.
    void spendRead(const App& app, Instant now);
    /// `userId` is that of a user's own token, and empty for the app's server.
    void spendStripeCall(const App& app, const QString& userId, Instant now);

private:
    /// A call costs 60, so that each second adds the limit for a minute.
    struct Bucket {
        qint64 spent = 0;
        Instant at{};
    };

    static void spend(Bucket& bucket, qint64 perMinute, Instant now);

    std::mutex m_mutex;
    QHash<QString, Bucket> m_reads;
    QHash<QString, Bucket> m_stripeCalls;
    QHash<std::pair<QString, QString>, QList<Instant>> m_callsOfUser; ///< In the last minute.
    Instant m_swept{};
};

} // namespace billhook::api
