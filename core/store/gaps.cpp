#include "store/gaps.h"

#include "billing/kind_info.h"
#include "billing/pricing.h"

namespace billhook::store {
namespace {

struct Arrived {
    qint64 seq = 0;
    bool wasRead = false;
    bool isInDoubt = false;
    ObjectKey key{};
    QString customerId{};
    QString parentId{};
};

QList<ObjectKey> parentsOf(Database& db, const Arrived& arrived)
{
    QList<ObjectKey> parents{{arrived.customerId, Kind::Customer}};
    if (const auto kind = infoOf(arrived.key.kind).parent.kind)
        parents << ObjectKey{arrived.parentId, *kind};
    if (arrived.key.kind == Kind::Discount)
        parents << ObjectKey{std::get<Discount>(findNewest(db, arrived.key).value().object).couponId,
                             Kind::Coupon};
    if (arrived.key.kind != Kind::Subscription)
        return parents;
    // A product's metadata can be all that names the tier.
    for (const Version& version : selectNewest(db, "id = ? AND kind = 'subscription'", {arrived.key.id})) {
        for (const SubscriptionItem& item : std::get<Subscription>(version.object).items)
            parents << ObjectKey{item.price.id, Kind::Price}
                    << ObjectKey{item.price.productId(), Kind::Product};
    }
    return parents;
}

/// The objects that only a read gives whole: a coupon's products, a price's tiers and other currencies, and
/// what a one-time checkout bought.
QList<ObjectKey> objectsLackingDetail(Database& db, const Arrived& arrived)
{
    static const QList<Kind> kinds{Kind::Coupon, Kind::Price, Kind::Subscription, Kind::Checkout};
    if (arrived.wasRead || !kinds.contains(arrived.key.kind))
        return {};
    const Object object = findNewest(db, arrived.key).value().object;
    if (const auto* subscription = std::get_if<Subscription>(&object)) {
        QList<ObjectKey> prices;
        for (const SubscriptionItem& item : subscription->items) {
            const ObjectKey key{item.price.id, Kind::Price};
            const QString currency = currencyOf(*subscription);
            if (listAmountOf(item.price, 1, currency).isKnown())
                continue;
            if (const auto price = findNewest(db, key);
                price && !listAmountOf(std::get<Price>(price->object), 1, currency).isKnown())
                prices << key;
        }
        return prices;
    }
    bool lacksDetail = !recordOf(object).stamp.eventId.isEmpty() && !recordOf(object).deleted;
    if (const auto* price = std::get_if<Price>(&object))
        lacksDetail = lacksDetail && (price->isTiered || price->pricing.size() > 1);
    if (const auto* checkout = std::get_if<Checkout>(&object))
        lacksDetail = checkout->isOneTime() && checkout->status == u"complete" && checkout->lines.isEmpty()
                      && checkout->pack.isEmpty() && checkout->plan.isEmpty();
    return lacksDetail ? QList{arrived.key} : QList<ObjectKey>();
}

} // namespace

Gaps gapsAfter(Database& db, qint64 seq, qint64 limit)
{
    const QList<Arrived> entries = db.all(
        R"(
        SELECT seq, type IS NULL AND journal.created IS NOT NULL, tied IS NOT NULL OR partial = 1,
               objects.id, objects.kind, objects.customer_id, parent_id
        FROM journal JOIN objects ON objects.id = object_id AND objects.kind = journal.kind
        WHERE seq > ? ORDER BY seq LIMIT ?)",
        {seq, limit}, [](Row& row) {
            return Arrived{row.integer(), row.flag(),
                           row.flag(),    ObjectKey{row.text(), row.name<Kind>().value_or(Kind::Product)},
                           row.text(),    row.text()};
        });

    Gaps gaps{.lastSeq = seq};
    for (const Arrived& arrived : entries) {
        gaps.lastSeq = arrived.seq;
        // What a read left in doubt, another read would too.
        if (arrived.isInDoubt && !arrived.wasRead)
            gaps.objects << arrived.key;
        gaps.objects << objectsLackingDetail(db, arrived);
        for (const ObjectKey& parent : parentsOf(db, arrived)) {
            if (!parent.id.isEmpty() && !currentRankOf(db, parent))
                gaps.objects << parent;
        }
    }
    return gaps;
}

QStringList customersUnseenSince(Database& db, qint64 seq)
{
    return db.all(R"(SELECT id FROM objects WHERE kind = 'customer' AND rank_final = 0
                     AND NOT EXISTS (SELECT 1 FROM journal WHERE object_id = objects.id AND seq > ?))",
                  {seq}, &Row::text);
}

} // namespace billhook::store
