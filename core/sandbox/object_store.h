#pragma once

#include "sandbox/api_error.h"
#include "sandbox/resource.h"

#include <QHash>
#include <QRandomGenerator>

#include <map>
#include <optional>
#include <set>

namespace billhook::sandbox {

constexpr auto testClockKind = "test_helpers.test_clock";

/// All objects of the sandbox's account, including its events, and the account's time. Changes can be rolled
/// back until they are committed. An object whose `_due` is set is processed at that time, by its own clock:
/// the test clock of its customer, which it has in `_clock`, or else the account's.
class ObjectStore {
public:
    /// Ids by their order of creation.
    using Index = std::map<qint64, QString>;

    struct Mark {
        size_t changes = 0;
        qint64 accountTime = 0;
        qint64 testTime = 0;
    };

    /// While it lives, now() and moveClock() are those of this test clock. An empty id means the account's.
    class OnClock {
    public:
        OnClock(ObjectStore& store, const QString& clockId);
        ~OnClock();
        Q_DISABLE_COPY_MOVE(OnClock)

    private:
        ObjectStore& m_store;
        QString m_outerId;
        qint64 m_outerTime;
    };

    ObjectStore(quint32 seed, qint64 now) : m_random(seed), m_accountTime(now) {}

    qint64 now() const { return m_clockId.isEmpty() ? m_accountTime : m_testTime; }
    /// Events and the account's money know nothing of test clocks.
    qint64 accountTime() const { return m_accountTime; }
    void moveClock(qint64 to);
    /// Where the hosted pages are.
    QString baseUrl;
    /// The API request that new events name as their cause. Empty for automatic changes.
    Resource request;

    QString newId(const QString& prefix);
    /// For an account that goes on from a file, whose ids the first seed would hand out again.
    void reseed(quint32 seed) { m_random.seed(seed); }
    /// The result is not stored yet.
    Resource make(const QString& kind, const QString& prefix, const QJsonObject& fields = {});
    Resource put(Resource resource);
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
    /// Those of all() whose field has this value.
    Resources where(const QString& kind, const char* key, const QJsonValue& value,
                    const QString& customerId = {}) const;
    /// Oldest first.
    Resources everything() const;
    qsizetype size() const { return m_resources.size(); }
    std::optional<Resource> firstDue(qint64 until) const;

    Mark mark() const { return {m_undo.size(), m_accountTime, m_testTime}; }
    void rollBack(const Mark& mark);
    /// Returns the changed objects, in order. Then drops events older than 30 days.
    Resources commit();

private:
    void replace(const QString& id, const Resource& resource);

    QRandomGenerator m_random;
    qint64 m_accountTime;
    QString m_clockId;
    qint64 m_testTime = 0;
    qint64 m_count = 0;
    QHash<QString, Resource> m_resources;
    QHash<QString, Index> m_indexes;
    QHash<QString, std::set<std::tuple<qint64, qint64, QString>>> m_agendas; ///< By test clock.
    std::vector<std::pair<QString, Resource>> m_undo;
};

} // namespace billhook::sandbox
