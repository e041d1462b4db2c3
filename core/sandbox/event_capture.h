#pragma once

#include "sandbox/object_store.h"
#include "sandbox/params.h"

namespace billhook::sandbox {

/// Lets a scenario take its events from the answer to the request that caused them. It reads what any
/// request may carry under `sandbox`: `events` (their shape), `customer`, `withhold` and `guest`.
class EventCapture {
public:
    /// Make it before the request is carried out.
    EventCapture(ObjectStore& store, const Params& params);

    /// Adds `sandbox_events`: those of the request itself, and those that the clock brought its customer.
    void addEventsTo(QJsonObject& answer) const;

private:
    bool concerns(const Resource& event) const;

    ObjectStore& m_store;
    QString m_shape;
    QString m_customerId;
    bool m_withholds; ///< They are not sent as webhooks.
    qint64 m_lastBefore = 0;
};

} // namespace billhook::sandbox
