#pragma once

#include "sandbox/api_error.h"
#include "sandbox/resource.h"

#include <QHash>
#include <QRandomGenerator>

#include <map>
#include <optional>
#include <set>

namespace billhook::sandbox {

/// Everything in the sandbox's account, its events among it, and its time. Changes can be undone
/// until they are committed. An object whose `_due` is set is woken at that time.
class ObjectStore {
public:
    /// Ids by their order of creation.
    using Index = std::map<qint64, QString>;

    struct Mark {
        size_t changes = 0;
        qint64 now = 0;
    };

    ObjectStore(quint32 seed, qint64 now) : m_random(seed), m_now(now) {}

    qint64 now() const { return m_now; }
    void moveClock(qint64 to) { m_now = std::max(m_now, to); }
    /// What the events from here on name as their cause. Empty for the account's own doing.
    Resource request;

    QString newId(const QString& prefix);
    /// Not stored yet.
    Resource make(const QString& kind, const QString& prefix, const QJsonObject& fields = {});
    void put(Resource resource);
    /// Stores it, and sends the event.
    Resource put(const Resource& resource, const QString& eventType);
    /// Stores it, and sends the event with the old values if anything visible changed.
    Resource update(const Resource& resource, const QString& eventType);
    void announce(const QString& eventType, const Resource& resource, const Resource& before = {});

    /// Empty if there is none.
    Resource find(const QString& id) const { return m_resources.value(id); }
    /// Throws Stripe's error for an object that is missing or deleted. `param` is where it was named.
    Resource get(const QString& kind, const QString& id, const QString& param = "id") const;
    const Index& index(const QString& kind, const QString& customerId = {}) const;
    /// Oldest first, without the deleted.
    Resources all(const QString& kind, const QString& customerId = {}) const;
    Resources everything() const { return m_resources.values(); }
    std::optional<Resource> firstDue(qint64 until) const;

    Mark mark() const { return {m_undo.size(), m_now}; }
    void rollBack(const Mark& mark);
    /// Gives what changed, in order. Events older than 30 days are then forgotten.
    Resources commit();

private:
    void replace(const QString& id, const Resource& resource);

    QRandomGenerator m_random;
    qint64 m_now;
    qint64 m_count = 0;
    QHash<QString, Resource> m_resources;
    QHash<QString, Index> m_indexes;
    std::set<std::tuple<qint64, qint64, QString>> m_agenda;
    std::vector<std::pair<QString, Resource>> m_undo;
};

} // namespace billhook::sandbox
