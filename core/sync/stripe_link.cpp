#include "sync/stripe_link.h"

#include "base/refused.h"

namespace billhook {

StripeLink::StripeLink(Workspace workspace, LocalAccountPtr local, Clock realTime, Metrics& metrics)
    : m_workspace(std::move(workspace)),
      m_local(std::move(local)),
      m_realTime(std::move(realTime)),
      m_metrics(metrics)
{
}

// It has a mutex of its own, because the window's thread calls it and must not wait for a connection.
void StripeLink::setKey(const Secret& key)
{
    const std::lock_guard lock(m_keyMutex);
    m_key = key;
}

bool StripeLink::hasKey()
{
    const std::lock_guard lock(m_keyMutex);
    return !m_key.value.isEmpty();
}

std::shared_ptr<Connection> StripeLink::connection()
{
    const Secret key = [this] {
        const std::lock_guard lock(m_keyMutex);
        return m_key;
    }();
    const std::lock_guard lock(m_connectionMutex);
    try {
        if (!m_connection || std::exchange(m_connectedKey, key.value) != key.value) {
            m_connection.reset();
            m_connection = std::make_shared<Connection>(m_workspace, m_local, key, m_realTime, &m_metrics);
            m_connectedKey = key.value;
        }
    } catch (const Error& error) {
        throw Refused(Refused::Because::NotSetUp, error.message());
    }
    return m_connection;
}

void StripeLink::forget()
{
    const std::lock_guard lock(m_connectionMutex);
    m_connection.reset();
}

} // namespace billhook
