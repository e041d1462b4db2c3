#include "sandbox/api/event_capture.h"

#include "sandbox/api/render.h"

#include <QJsonArray>

namespace billhook::sandbox {

EventCapture::EventCapture(ObjectStore& store, const Params& params)
    : m_store(store),
      m_shape(params["events"].choice({"", "current", "old"})),
      m_customerId(params["customer"].text()),
      m_withholds(params["withhold"].flag().value_or(false))
{
    params["guest"].text();
    if (const ObjectStore::Index& events = store.index("event"); !events.empty())
        m_lastBefore = events.rbegin()->first;
}

bool EventCapture::concerns(const Resource& event) const
{
    const Resource object = event.child("_object");
    const Resource owned = object.customerId().isEmpty() ? m_store.find(object.text("invoice")) : object;
    return event.child("_request").has("id")
           || (!m_customerId.isEmpty()
               && (object.id() == m_customerId || owned.customerId() == m_customerId));
}

void EventCapture::addEventsTo(QJsonObject& answer) const
{
    if (m_shape.isEmpty())
        return;
    const ObjectStore::Index& index = m_store.index("event");
    QJsonArray events;
    for (const auto& [order, id] : ObjectStore::Index(index.upper_bound(m_lastBefore), index.end())) {
        Resource event = m_store.find(id);
        if (!concerns(event))
            continue;
        events << renderEvent(m_store, event, m_shape == u"old" ? ApiVersion::beforeBasil() : ApiVersion());
        if (m_withholds)
            m_store.put(event.set("_withheld", true));
    }
    answer["sandbox_events"] = events;
}

} // namespace billhook::sandbox
