#pragma once

#include "mirror/ingest.h"
#include "store/deliveries/forwarding.h"
#include "sync/job_context.h"
#include "workbench/http_sender.h"
#include "workspace/lock.h"

#include <list>

namespace billhook::workbench {

/// What someone typed to have events sent somewhere.
struct EndpointRequest {
    QString address{};
    QString types{};
    bool takesLive = false;
    QString secret{}; ///< Goes to the keychain. Empty for the workspace's first signing secret.
};

/// Stores the endpoint, or updates the one with that address. Every server and console then forwards to it.
Endpoint addEndpoint(JobContext& context, const EndpointRequest& request);

/// Returns how many queued events were dropped with the endpoint.
qint64 removeEndpoint(JobContext& context, const Endpoint& endpoint);

/// The temporary ("passing") endpoints of `serve --forward-to`, in use for as long as this object exists.
/// They are stored too, so that their queued events survive a restart.
class TemporaryEndpoints {
public:
    void add(JobContext& context, const EndpointRequest& request);
    const QList<qint64>& ids() const { return m_ids; }

private:
    QList<qint64> m_ids;
    std::list<WorkspaceLock> m_locks;
};

/// The stored endpoints, except temporary ones that no running server uses.
QList<Endpoint> endpointsInUse(JobContext& context);

/// Finds a stored endpoint by its number or address. Throws an Error if there is none.
Endpoint storedEndpoint(store::Database& db, const QString& name);
/// Like storedEndpoint(), but an address that is not stored gives a temporary endpoint.
Endpoint endpointAt(store::Database& db, const QString& name, bool takesLive = false);

/// Makes the endpoint's queued events due now.
void retryEndpoint(store::Database& db, qint64 id);

/// Like endpointAt(), for made-up events. Throws an Error for an endpoint that takes live events.
Endpoint testEndpointAt(store::Database& db, const QString& name);

/// Looks up the endpoint's signing secret. Throws an Error if there is none, or none fit for its live events.
Recipient recipientFor(JobContext& context, const Endpoint& endpoint);

/// Whether this program forwards to the endpoint. `passing` holds the ids of its `--forward-to` endpoints.
bool isServed(const Endpoint& endpoint, const QList<qint64>& temporary);
/// Call it in the transaction that stores the deliveries, so that an acknowledged event cannot be lost.
void queueForEndpoints(store::Database& db, const QList<Delivery>& deliveries,
                       const QList<qint64>& temporary);

bool isLive(const JournalEntry& entry, Mode workspaceMode);

/// Short notes on anything unusual about the endpoint.
QStringList notesOn(const store::EndpointState& state);
QJsonObject toJson(const store::EndpointState& state);

} // namespace billhook::workbench
