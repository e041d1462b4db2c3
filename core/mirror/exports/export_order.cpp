#include "mirror/exports/export_order.h"

#include "billing/versions/version_content.h"
#include "store/journal.h"
#include "store/mirror.h"
#include "stripe/entry.h"
#include "stripe/readers.h"

namespace billhook {

std::optional<Price> mirroredPrice(store::Database& db, const QString& id)
{
    const std::optional<Version> newest = store::findNewest(db, store::ObjectKey{id, Kind::Price});
    return newest ? std::optional(std::get<Price>(newest->object)) : std::nullopt;
}

QJsonObject placedAmongEarlierExports(store::Database& db, QJsonObject object)
{
    // A row's own number is the start of its period, and periods begin further apart than this.
    constexpr qint64 mostOfOnePeriod = 3000;
    const std::optional<Kind> kind = stripe::kindOfObject(object.value(u"object").toString());
    const qint64 own = object.value(exportOrderKey).toInteger();
    if (!kind || own == 0)
        return object;

    qint64 order = own;
    for (const Version& earlier : store::versionsOf(db, *kind, object.value(u"id").toString())) {
        const qint64 taken = earlier.json.value(exportOrderKey).toInteger(-1);
        if (taken < own || taken >= own + mostOfOnePeriod)
            continue;
        object[exportOrderKey] = taken;
        // By its digest, which outlasts a purge.
        if (stripe::digestIdOf(object) == earlier.id)
            return object;
        order = std::max(order, taken + 1);
    }
    object[exportOrderKey] = order;
    return object;
}

} // namespace billhook
