#include "billing/lookup_keys.h"

#include <QSet>

namespace billhook {
namespace {

class KeyResolver {
public:
    KeyResolver(const Apps& apps, const QHash<QString, KeyedPrices>& byKey) : m_byKey(byKey)
    {
        for (const App& app : apps) {
            for (const QString& price : app.prices())
                m_listed << price;
        }
    }

    void takeCurrentPrice(QString& name)
    {
        if (const QString id = m_byKey.value(name).current; claim(id))
            name = id;
    }

    /// `stored` is the plan before any of its keys were resolved.
    void addOtherPrices(Plan& plan, const Plan& stored)
    {
        for (const QString& name : stored.prices()) {
            const KeyedPrices keyed = m_byKey.value(name);
            for (const QString& id : keyed.former + QStringList{keyed.current}) {
                if (!claim(id))
                    continue;
                plan.otherPrices << id;
                if (stored.isFounderPrice(name))
                    plan.otherFounderPrices << id;
            }
        }
    }

private:
    /// A price decides a tier, so only one plan or pack may have it.
    bool claim(const QString& id)
    {
        if (id.isEmpty() || m_listed.contains(id))
            return false;
        m_listed << id;
        return true;
    }

    const QHash<QString, KeyedPrices>& m_byKey;
    QSet<QString> m_listed;
};

} // namespace

Apps withLookupKeysResolved(Apps apps, const QHash<QString, KeyedPrices>& byKey)
{
    if (byKey.isEmpty())
        return apps;
    const Apps stored = apps;
    KeyResolver resolver(stored, byKey);
    // A price belongs to the key that it has now, so all of those go before any former one.
    for (App& app : apps) {
        for (Plan& plan : app.plans) {
            resolver.takeCurrentPrice(plan.price);
            resolver.takeCurrentPrice(plan.founderPrice);
        }
        for (Pack& pack : app.packs)
            resolver.takeCurrentPrice(pack.price);
    }
    for (qsizetype a = 0; a < apps.size(); ++a) {
        for (qsizetype p = 0; p < apps[a].plans.size(); ++p)
            resolver.addOtherPrices(apps[a].plans[p], stored[a].plans[p]);
    }
    return apps;
}

} // namespace billhook
