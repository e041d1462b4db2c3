#pragma once

#include "billing/account.h"
#include "runtime/metrics.h"
#include "runtime/threads/progress.h"
#include "stripe/client.h"
#include "sync/local_account.h"
#include "workspace/secrets.h"

namespace billhook {

/// A workspace's connection to its Stripe account. Calls block, so use it on workers, which may share it.
class Connection {
public:
    /// Throws an Error for a key that is missing or of the other mode. Starts a local account's server.
    Connection(const Workspace& workspace, const LocalAccountPtr& local, const Secret& key, Clock realTime,
               Metrics* metrics = nullptr, const stripe::RetryPolicy& retryPolicy = {});

    const Workspace& workspace() const { return m_workspace; }
    Instant realTime() const { return m_realTime(); }
    const QUrl& address() const { return m_address; }
    /// Null unless the program serves metrics.
    Metrics* metrics() const { return m_metrics; }
    /// Null unless the account is a local one.
    LocalServer* localServer() const { return m_localServer.get(); }
    /// The raw client, which skips the check of the key's account and stores nothing.
    stripe::Client& client() { return m_client; }

    bool isVerified() const { return m_isVerified; }
    /// The first call pins the key's account, or refuses it. A sandbox's answer sets the billing clock.
    stripe::Reply call(store::Database& db, const stripe::Request& request, const Proceed& proceed);
    /// Starts a request without waiting. Needs isVerified(). The reply may be read late, so it sets no clock.
    stripe::Pending begin(const stripe::Request& request);

private:
    stripe::Reply counted(const std::function<stripe::Reply()>& ask);
    void followClock(store::Database& db, const stripe::Reply& reply) const;

    Workspace m_workspace;
    Clock m_realTime;
    Metrics* m_metrics;
    std::unique_ptr<LocalServer> m_localServer;
    QUrl m_address;
    stripe::Client m_client;
    std::atomic<bool> m_isVerified = false;
};

/// Throws an Error if the workspace is pinned to another account.
void requireSameAccount(store::Database& db, const Account& account);

} // namespace billhook
