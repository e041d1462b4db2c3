#pragma once

#include "base/instant.h"
#include "runtime/threads/progress.h"
#include "store/database.h"

#include <QUrl>

namespace billhook {

/// A running server that answers as Stripe's API does. It stops when this object is destroyed.
class LocalServer {
public:
    LocalServer() = default;
    virtual ~LocalServer() = default;
    Q_DISABLE_COPY_MOVE(LocalServer)

    virtual QUrl address() const = 0;
    /// Sends the account's webhooks to a listener on that loopback port, or nowhere for 0.
    virtual void sendWebhooksTo(quint16 port) = 0;
};

/// An account that Billhook serves itself, in place of Stripe. The demo is one.
class LocalAccount {
public:
    LocalAccount() = default;
    virtual ~LocalAccount() = default;
    Q_DISABLE_COPY_MOVE(LocalAccount)

    /// Does what must be done before the account can be served. Returns false if `progress` stopped it.
    virtual bool prepare(store::Database& db, const Clock& realTime, const Progress& progress) const = 0;
    /// Waits until the server is up. Throws an Error if it cannot start.
    virtual std::unique_ptr<LocalServer> serve(const Clock& realTime) const = 0;
};

/// Null for a workspace whose account is at Stripe, or at STRIPE_API_BASE.
using LocalAccountPtr = std::shared_ptr<const LocalAccount>;

} // namespace billhook
