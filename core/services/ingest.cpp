#include "services/ingest.h"

#include "billing/json.h"
#include "store/payments.h"
#include "store/purged.h"
#include "store/standings.h"
#include "stripe/completion.h"
#include "stripe/entry.h"

namespace billhook {
namespace {

// Enough to hold any real tie and the version before it, however long the object's life has been.
constexpr qint64 mostContenders = 64;

bool dependsOnOlder(const Version& version)
{
    return hasReusableIds(recordOf(version.object).kind) || stripe::mayLackDetail(version);
}

/// Even a stale version counts, since access also depends on history.
void expireStandingsFor(store::Database& db, const Object& object)
{
    const Record& record = recordOf(object);
    if (const auto* payment = std::get_if<Payment>(&object)) {
        for (const QString& customerId : store::customersBehind(db, *payment))
            store::markChanged(db, customerId);
    }
    if (!record.customerId.isEmpty())
        store::markChanged(db, record.customerId);
    if (record.kind == Kind::Product || record.kind == Kind::Price || record.kind == Kind::Coupon)
        store::markDependentsChanged(db, record.id);
    if (record.kind == Kind::Charge || record.kind == Kind::Refund)
        store::markDependentsChanged(db, record.parentId);
}

/// Most versions are told apart by rank alone, without reading any other.
Outcome applyVersion(store::Database& db, const Version& version)
{
    const Record& record = recordOf(version.object);
    const store::ObjectKey key{record.id, record.kind};
    const auto incumbent = store::incumbentOf(db, key);
    const Rank rank = rankOf(version);
    expireStandingsFor(db, version.object);
    if (!dependsOnOlder(version) && (!incumbent || rank > incumbent->rank)) {
        store::putNewest(db, {.version = version});
        return Outcome::Applied;
    }
    if (incumbent && !incumbent->contested && rank < incumbent->rank)
        return Outcome::Stale;
    return settleObject(db, key) == version.id ? Outcome::Applied : Outcome::Stale;
}

} // namespace

Receipt ingest(store::Database& db, const Delivery& delivery)
{
    JournalEntry entry = delivery.entry;
    const auto known = store::findEntry(db, entry.id);
    if (known && (known->outcome != Outcome::Failed || entry.outcome == Outcome::Failed)) {
        store::addRepeat(db, known->seq, delivery.arrival);
        return {known->outcome, known->note, true};
    }

    const std::optional<QByteArray> purged = store::purgedFormOf(db, entry.customerId, delivery.body);
    if (purged)
        entry = store::rereadEntry(db, *purged);
    const Outcome asRead = entry.outcome;
    const qint64 seq = store::fileEntry(db, entry, purged.value_or(delivery.body), delivery.arrival);
    if (known)
        store::refileEntry(db, seq, entry);
    try {
        if (entry.version)
            entry.outcome = applyVersion(db, *entry.version);
    } catch (const store::StorageError&) {
        throw;
    } catch (const Error& error) {
        entry.outcome = Outcome::Failed;
        entry.note = error.message();
    }
    if (entry.outcome != asRead)
        store::refileEntry(db, seq, entry);
    return {entry.outcome, entry.note};
}

void ingestAll(store::Database& db, const QList<QJsonObject>& entries, const store::Arrival& arrival)
{
    for (const QJsonObject& json : entries)
        ingest(db, {stripe::readEntry(json, db.mode()), compactText(json).toUtf8(), arrival});
}

QString settleObject(store::Database& db, const store::ObjectKey& key)
{
    VersionOrder order = orderVersions(store::versionsOf(db, key.kind, key.id, mostContenders));
    if (order.newestFirst.isEmpty())
        return {};
    if (order.newestFirst.size() == mostContenders && dependsOnOlder(order.newestFirst.first()))
        order = orderVersions(store::versionsOf(db, key.kind, key.id));

    const Version& winner = order.newestFirst.constFirst();
    const Version whole = stripe::completed(order.newestFirst);
    const bool hadEquals = order.newestFirst.size() > 1 && rankOf(order.newestFirst.at(1)) == rankOf(winner);
    store::putNewest(db, {.version = whole,
                          .contested = hadEquals || dependsOnOlder(winner),
                          .completed = whole.json != winner.json,
                          .tied = order.tied});
    return winner.id;
}

} // namespace billhook
