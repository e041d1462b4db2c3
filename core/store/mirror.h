#pragma once

#include "billing/versions/version_order.h"
#include "store/database.h"

// The newest version of each object.
namespace billhook::store {

struct ObjectKey {
    QString id{};
    Kind kind = Kind::Product;

    bool operator<(const ObjectKey& other) const
    {
        return std::tie(id, kind) < std::tie(other.id, other.kind);
    }
};

/// The rank of the mirrored version, which a new version has to beat.
struct CurrentRank {
    Rank rank{};
    /// Whether rank alone did not decide the mirrored version, so that even an older version could matter.
    bool contested = false;
};

struct Newest {
    Version version{};
    bool contested = false;
    bool completed = false; ///< Older versions filled in details, so the version's own payload is not enough.
    QStringList tied{};
};

std::optional<CurrentRank> currentRankOf(Database& db, const ObjectKey& key);
std::map<ObjectKey, CurrentRank> currentRanksOf(Database& db, const QStringList& ids);
void putNewest(Database& db, const Newest& newest);

/// The mirrored versions that meet a condition on `objects`, oldest first. For use within the store.
QList<Version> selectNewest(Database& db, const QString& condition, const Values& values);
/// By their stored form. It spares reading the same objects again, such as while the write lock is held.
using ObjectCache = QHash<QByteArray, Object>;
/// As selectNewest(), but one at a time and without the JSON, which takes far more memory. `cache` may be
/// null.
void visitNewest(Database& db, const QString& condition, const Values& values, ObjectCache* cache,
                 const std::function<void(const Object&)>& visit);
std::optional<Version> findNewest(Database& db, const QString& id);
std::optional<Version> findNewest(Database& db, const ObjectKey& key);
QList<ObjectKey> keysOf(Database& db, const QString& id);
/// Excludes deleted objects. Only for kinds of which an account has few.
QList<Version> everyNewest(Database& db, Kind kind);
/// The objects of these kinds that are not final: not deleted, ended, paid or void.
QList<ObjectKey> nonFinalObjects(Database& db, const QList<Kind>& kinds);
/// With an app's id, only the objects of that app's customers.
QMap<Kind, qint64> countObjects(Database& db, const QString& appId);
QList<Checkout> openCheckouts(Database& db, Instant createdSince);

/// The objects that the journal has versions of, for the `limit` ids that follow `afterId`.
QList<ObjectKey> journaledObjects(Database& db, const QString& afterId, qint64 limit);
/// Writes again the rows of the objects that meet the condition, for a migration that has added to them.
void refillRows(Database& db, const QString& condition);
/// Removes mirrored data that no journal entry accounts for.
void dropUnjournaled(Database& db);

} // namespace billhook::store
