#include "store/lookup_keys.h"

#include "billing/lookup_keys.h"
#include "store/mirror.h"
#include "store/settings.h"

namespace billhook::store {
namespace {

void putLookupKey(Database& db, const QString& key, const Price& price)
{
    if (!key.isEmpty())
        db.insert("INSERT INTO lookup_keys VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                  {key, price.id, price.created}, key + ' ' + price.id);
}

QHash<QString, KeyedPrices> pricesByKey(Database& db, const QStringList& keys)
{
    QHash<QString, KeyedPrices> found;
    QStringList ids;
    db.each("SELECT lookup_key, price_id FROM lookup_keys WHERE lookup_key {{in}} "
            "ORDER BY COALESCE(created, 0) DESC, price_id",
            {keys}, [&](Row& row) {
                const QString key = row.text();
                found[key].former << ids.emplace_back(row.text());
            });
    if (ids.isEmpty())
        return {};

    QHash<QString, QString> mirroredKeys;
    for (const Version& version : selectNewest(db, "id {{in}} AND kind = 'price'", {ids}))
        mirroredKeys[recordOf(version.object).id] = std::get<Price>(version.object).lookupKey;
    for (auto keyed = found.begin(); keyed != found.end(); ++keyed) {
        // Of a price that was seen only inside subscriptions, nothing says that it has lost the key.
        const auto holder = std::ranges::find_if(keyed->former, [&](const QString& id) {
            return mirroredKeys.value(id, keyed.key()) == keyed.key();
        });
        if (holder != keyed->former.end())
            keyed->current = keyed->former.takeAt(holder - keyed->former.begin());
    }
    return found;
}

} // namespace

void putLookupKeys(Database& db, const Version& version)
{
    if (const auto* price = std::get_if<Price>(&version.object)) {
        putLookupKey(db, price->lookupKey, *price);
        putLookupKey(db, version.previous.value(u"lookup_key").toString(), *price);
    } else if (const auto* subscription = std::get_if<Subscription>(&version.object)) {
        for (const SubscriptionItem& item : subscription->items)
            putLookupKey(db, item.price.lookupKey, item.price);
    }
}

Apps resolvedApps(Database& db)
{
    // Every request asks.
    thread_local struct {
        std::pair<qint64, qint64> changeMark;
        Apps apps;
    } last;
    if (const auto mark = db.changeMark(); mark != last.changeMark) {
        const Apps stored = loadApps(db);
        QStringList names;
        for (const App& app : stored)
            names << app.prices();
        last = {mark, names.isEmpty() ? stored : withLookupKeysResolved(stored, pricesByKey(db, names))};
    }
    return last.apps;
}

} // namespace billhook::store
