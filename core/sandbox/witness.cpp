#include "sandbox/witness.h"

#include "sandbox/render.h"

#include <QJsonArray>

namespace billhook::sandbox {

Witness::Witness(Ledger& ledger, const Params& params)
    : m_ledger(ledger),
      m_shape(params["events"].choice({"", "current", "old"})),
      m_customerId(params["customer"].text()),
      m_withholds(params["withhold"].flag().value_or(false))
{
    params["guest"].text();
    if (const Ledger::Index& events = ledger.index("event"); !events.empty())
        m_lastBefore = events.rbegin()->first;
}

bool Witness::concerns(const Resource& event) const
{
    const Resource object = event.child("_object");
    const Resource owned = object.has("customer") ? object : m_ledger.find(object.text("invoice"));
    return event.child("_request").has("id")
           || (!m_customerId.isEmpty()
               && (object.id() == m_customerId || owned.customerId() == m_customerId));
}

void Witness::addEventsTo(QJsonObject& answer) const
{
    if (m_shape.isEmpty())
        return;
    const Ledger::Index& index = m_ledger.index("event");
    QJsonArray events;
    for (const auto& [order, id] : Ledger::Index(index.upper_bound(m_lastBefore), index.end())) {
        Resource event = m_ledger.find(id);
        if (!concerns(event))
            continue;
        events << render(m_ledger, event, m_shape == u"old" ? Shape::Legacy : Shape::Current);
        if (m_withholds)
            m_ledger.put(event.set("_withheld", true));
    }
    answer["sandbox_events"] = events;
}

} // namespace billhook::sandbox
