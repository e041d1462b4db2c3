#pragma once

#include "mirror/ingest.h"
#include "store/forwarding.h"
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

/// Stores it, or changes the one with that address. Every server and console then forwards to it.
Endpoint addEndpoint(JobContext& context, const EndpointRequest& request);

/// Gives how many waiting events went with it.
qint64 removeEndpoint(JobContext& context, const Endpoint& endpoint);

/// Those of `serve --forward-to`. They are stored too, so that what waits for them outlasts a restart, and
/// are in use for as long as this exists.
class PassingEndpoints {
public:
    void add(JobContext& context, const EndpointRequest& request);
    const QList<qint64>& ids() const { return m_ids; }

private:
    QList<qint64> m_ids;
    std::list<WorkspaceLock> m_locks;
};

/// Without the passing ones that no running server names.
QList<Endpoint> endpointsInUse(JobContext& context);

/// By its number or its address. An Error if there is none.
Endpoint storedEndpoint(store::Database& db, const QString& name);
/// The same, but any other address stands for itself.
Endpoint endpointAt(store::Database& db, const QString& name, bool takesLive = false);

/// Tries now what waits for it.
void retryEndpoint(store::Database& db, qint64 id);

/// As `endpointAt`, for made-up events, which never go where live ones do.
Endpoint testEndpointAt(store::Database& db, const QString& name);

/// Finds its secret. Throws an Error if there is none, or none that live events may be signed with.
Recipient recipientFor(JobContext& context, const Endpoint& endpoint);

/// Whether this program forwards to it. `passing` are those that it was started with.
bool isServed(const Endpoint& endpoint, const QList<qint64>& passing);
/// In the transaction that stores the delivery, so that an event which was acknowledged cannot be lost.
void queueForEndpoints(store::Database& db, const QList<Delivery>& deliveries, const QList<qint64>& passing);

bool isLive(const JournalEntry& entry, Mode workspaceMode);

/// Whatever is unusual about it, in a few words each.
QStringList notesOn(const store::EndpointState& state);
QJsonObject toJson(const store::EndpointState& state);

} // namespace billhook::workbench
