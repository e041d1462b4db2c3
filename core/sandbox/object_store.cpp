#include "sandbox/object_store.h"

namespace billhook::sandbox {
namespace {

bool differVisibly(const Resource& a, const Resource& b)
{
    return std::ranges::any_of(a.json().keys() + b.json().keys(), [&](const QString& key) {
        return !key.startsWith('_') && a.json()[key] != b.json()[key];
    });
}

QStringList indexesOf(const Resource& resource)
{
    const QString customerId = resource.customerId();
    return customerId.isEmpty() ? QStringList{resource.kind()}
                                : QStringList{resource.kind(), resource.kind() + customerId};
}

} // namespace

ObjectStore::OnClock::OnClock(ObjectStore& store, const QString& clockId)
    : m_store(store),
      m_outerId(std::exchange(store.m_clockId, clockId)),
      m_outerTime(std::exchange(store.m_testTime, store.find(clockId).number("frozen_time")))
{
}

ObjectStore::OnClock::~OnClock()
{
    m_store.m_clockId = m_outerId;
    m_store.m_testTime = m_outerTime;
}

void ObjectStore::moveClock(qint64 to)
{
    (m_clockId.isEmpty() ? m_accountTime : m_testTime) = std::max(now(), to);
}

QString ObjectStore::newId(const QString& prefix)
{
    constexpr QLatin1StringView letters("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");
    QString id = prefix + '_';
    for (int i = 0; i < (prefix == u"cus" ? 14 : 24); ++i)
        id += letters[m_random.bounded(62)];
    return id;
}

Resource ObjectStore::make(const QString& kind, const QString& prefix, const QJsonObject& fields)
{
    return Resource{{"id", newId(prefix)}, {"object", kind}, {"created", now()}}.set(fields);
}

Resource ObjectStore::put(Resource resource)
{
    const Resource old = find(resource.id());
    if (!resource.has("_n"))
        resource.set("_n", old.has("_n") ? old.number("_n") : m_count + 1);
    m_count = std::max(m_count, resource.number("_n"));
    if (!index(testClockKind).empty()) {
        const bool isCustomer = resource.kind() == u"customer";
        resource.set("_clock", (isCustomer ? resource : find(resource.customerId()))["test_clock"]);
    }
    m_undo.emplace_back(resource.id(), old);
    replace(resource.id(), resource);
    return resource;
}

Resource ObjectStore::put(const Resource& resource, const QString& eventType)
{
    put(resource);
    announce(eventType, resource);
    return resource;
}

Resource ObjectStore::update(const Resource& resource, const QString& eventType)
{
    const Resource before = find(resource.id());
    put(resource);
    if (differVisibly(before, resource))
        announce(eventType, resource, before);
    return resource;
}

void ObjectStore::announce(const QString& eventType, const Resource& resource, const Resource& before)
{
    put(make("event", "evt",
             {{"type", eventType},
              {"created", m_accountTime},
              {"_object", resource.json()},
              {"_request", request.json()},
              {"_before", before.has("id") ? before.json() : QJsonValue()}}));
}

void ObjectStore::replace(const QString& id, const Resource& resource)
{
    if (const Resource old = m_resources.take(id); old.has("id")) {
        m_agendas[old.text("_clock")].erase({old.number("_due"), old.number("_n"), id});
        for (const QString& name : indexesOf(old))
            m_indexes[name].erase(old.number("_n"));
    }
    if (!resource.has("id"))
        return;
    m_resources.insert(id, resource);
    if (resource.has("_due"))
        m_agendas[resource.text("_clock")].emplace(resource.number("_due"), resource.number("_n"), id);
    for (const QString& name : indexesOf(resource))
        m_indexes[name].emplace(resource.number("_n"), id);
}

Resource ObjectStore::get(const QString& kind, const QString& id, const QString& param) const
{
    Resource resource = find(id);
    if (resource.kind() != kind || resource.flag("deleted"))
        throw ApiError(QString("No such %1: '%2'").arg(kind, id), param, "resource_missing",
                       param == u"id" ? 404 : 400);
    return resource;
}

const ObjectStore::Index& ObjectStore::index(const QString& kind, const QString& customerId) const
{
    static const Index none;
    const auto found = m_indexes.constFind(kind + customerId);
    return found == m_indexes.cend() ? none : *found;
}

Resources ObjectStore::all(const QString& kind, const QString& customerId) const
{
    Resources resources;
    for (const auto& [order, id] : index(kind, customerId)) {
        if (const Resource resource = find(id); !resource.flag("deleted"))
            resources << resource;
    }
    return resources;
}

Resources ObjectStore::where(const QString& kind, const char* key, const QJsonValue& value,
                             const QString& customerId) const
{
    Resources resources = all(kind, customerId);
    resources.removeIf([&](const Resource& resource) { return resource[key] != value; });
    return resources;
}

Resources ObjectStore::everything() const
{
    std::map<qint64, Resource> inOrder;
    for (const Resource& resource : m_resources)
        inOrder.emplace(resource.number("_n"), resource);
    Resources resources;
    for (const auto& [order, resource] : inOrder)
        resources << resource;
    return resources;
}

std::optional<Resource> ObjectStore::firstDue(qint64 until) const
{
    const auto agenda = m_agendas.constFind(m_clockId);
    if (agenda == m_agendas.cend() || agenda->empty() || std::get<0>(*agenda->begin()) > until)
        return std::nullopt;
    return find(std::get<2>(*agenda->begin()));
}

void ObjectStore::rollBack(const Mark& mark)
{
    for (; m_undo.size() > mark.changes; m_undo.pop_back())
        replace(m_undo.back().first, m_undo.back().second);
    m_accountTime = mark.accountTime;
    m_testTime = mark.testTime;
}

Resources ObjectStore::commit()
{
    Resources changed;
    QSet<QString> seen;
    for (const auto& [id, old] : std::exchange(m_undo, {})) {
        if (!seen.contains(id))
            changed << find(id);
        seen << id;
    }
    while (!index("event").empty()
           && find(index("event").begin()->second).number("created") < m_accountTime - 30 * day)
        replace(QString(index("event").begin()->second), {});
    return changed;
}

} // namespace billhook::sandbox
