#include "store/gaps.h"

#include "billing/kind_info.h"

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
