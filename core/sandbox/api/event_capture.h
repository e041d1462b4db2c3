#pragma once

#include "sandbox/api/params.h"
#include "sandbox/object_store.h"

namespace billhook::sandbox {

/// Returns a request's events in its response, for scenarios. It reads the parameters that any request may
/// carry under `sandbox`: `events` (their shape), `customer`, `withhold` and `guest`.
class EventCapture {
public:
    /// Construct it before the request is carried out.
    EventCapture(ObjectStore& store, const Params& params);

    /// Adds `sandbox_events`: the request's own events, and its customer's events that the clock caused.
    void addEventsTo(QJsonObject& answer) const;

private:
    bool concerns(const Resource& event) const;

    ObjectStore& m_store;
    QString m_shape;
    QString m_customerId;
    bool m_withholds; ///< The captured events are not sent as webhooks.
    qint64 m_lastBefore = 0;
};

} // namespace billhook::sandbox
