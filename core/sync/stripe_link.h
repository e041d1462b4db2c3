#pragma once

#include "sync/stripe_connection.h"

#include <mutex>

namespace billhook {

/// The one connection that a long-running program's threads share, so that they share its rate limit too.
class StripeLink {
public:
    StripeLink(Workspace workspace, LocalAccountPtr local, Clock realTime, Metrics& metrics);

    const LocalAccountPtr& localAccount() const { return m_local; }
    void setKey(const Secret& key);
    bool hasKey();
    /// Made on first use, which may wait for a local account's server. Throws Refused if none can be made.
    std::shared_ptr<Connection> connection();
    /// Drops the connection after a failure. The next one rechecks the key and finds a local server again.
    void forget();

private:
    const Workspace m_workspace;
    const LocalAccountPtr m_local;
    const Clock m_realTime;
    Metrics& m_metrics;
    std::mutex m_keyMutex;
    Secret m_key;
    std::mutex m_connectionMutex;
    QString m_connectedKey;
    std::shared_ptr<Connection> m_connection;
};

} // namespace billhook
