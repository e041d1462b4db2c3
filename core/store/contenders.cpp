#include "store/contenders.h"

#include "billing/versions/version_chain.h"
#include "store/journal.h"
#include "store/payloads.h"

#include <QCache>

namespace billhook::store {
namespace {

constexpr qsizetype mostOfOneRank = 1000;
/// Enough to hold any real tie of the rank before, however long the object's life has been.
constexpr qsizetype mostOlder = 64;

std::optional<Version> versionIn(Database& db, const QByteArray& packed)
{
    return rereadEntry(db, unpackPayload(db, packed)).version;
}

/// Each of many updates in one second is ordered with all the others as it arrives, so each is parsed only
/// once. The key is the stored form, which a purge changes.
std::optional<Version> cachedVersionIn(Database& db, const QByteArray& packed)
{
    thread_local QCache<QByteArray, Version> cache(mostOfOneRank + mostOlder);
    if (const Version* known = cache.object(packed))
        return *known;
    std::optional<Version> version = versionIn(db, packed);
    if (version) {
        version->digests = fieldDigestsOf(*version);
        cache.insert(packed, new Version(*version));
    }
    return version;
}

} // namespace

Contenders contendersOf(Database& db, Kind kind, const QString& id)
{
    const qint64 ofTopRank = db.integer(R"(
        SELECT COUNT(*) FROM journal WHERE object_id = ? AND kind = ?
        GROUP BY rank_final, COALESCE(created, 0), rank_stage
        ORDER BY rank_final DESC, COALESCE(created, 0) DESC, rank_stage DESC LIMIT 1)",
                                        {id, kind});
    const qint64 limit = std::min<qint64>(ofTopRank, mostOfOneRank) + mostOlder;
    const QList<QByteArray> bodies = packedVersionsOf(db, kind, id, limit);

    Contenders contenders{.areAll = bodies.size() < limit};
    for (const QByteArray& body : bodies) {
        if (auto version = ofTopRank >= manyUpdates ? cachedVersionIn(db, body) : versionIn(db, body))
            contenders.versions << std::move(*version);
    }
    return contenders;
}

} // namespace billhook::store
