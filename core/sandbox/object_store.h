#pragma once

#include "sandbox/api_error.h"
#include "sandbox/resource.h"

#include <QHash>
#include <QRandomGenerator>

#include <map>
#include <optional>
#include <set>

namespace billhook::sandbox {

/// All objects of the sandbox's account, including its events, and the account's time. Changes can be rolled
/// back until they are committed. An object whose `_due` is set is processed ("woken") at that time.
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
    /// The API request that new events name as their cause. Empty for automatic changes.
    Resource request;

    QString newId(const QString& prefix);
    /// The result is not stored yet.
    Resource make(const QString& kind, const QString& prefix, const QJsonObject& fields = {});
    void put(Resource resource);
    /// Stores the resource, and emits the event.
    Resource put(const Resource& resource, const QString& eventType);
    /// Stores the resource. If a visible field changed, emits the event with the old values.
    Resource update(const Resource& resource, const QString& eventType);
    void announce(const QString& eventType, const Resource& resource, const Resource& before = {});

    /// Empty if there is none.
    Resource find(const QString& id) const { return m_resources.value(id); }
    /// Throws Stripe's error for a missing or deleted object. `param` is the parameter that named it.
    Resource get(const QString& kind, const QString& id, const QString& param = "id") const;
    const Index& index(const QString& kind, const QString& customerId = {}) const;
    /// Oldest first, without deleted objects.
    Resources all(const QString& kind, const QString& customerId = {}) const;
    Resources everything() const { return m_resources.values(); }
    std::optional<Resource> firstDue(qint64 until) const;

    Mark mark() const { return {m_undo.size(), m_now}; }
    void rollBack(const Mark& mark);
    /// Returns the changed objects, in order. Then drops events older than 30 days.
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
