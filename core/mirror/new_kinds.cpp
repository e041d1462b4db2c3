#include "mirror/new_kinds.h"

#include "base/log.h"
#include "mirror/ingest.h"
#include "store/mirrored_kinds.h"
#include "stripe/readers.h"

namespace billhook {
namespace {

constexpr qint64 entriesPerStep = 500;

void readAgain(store::Database& db, const QString& id)
{
    // One damaged payload must not hold up the others.
    const auto problem = store::problemWith([&] {
        const store::StoredEntry stored = store::loadEntry(db, id).value();
        applyStoredEntry(db, stored.journalRow.seq, store::rereadEntry(db, stored.body));
    });
    if (problem)
        logFailure(jobsLog(), "Reading " + id + " again", *problem);
}

} // namespace

bool hasIgnoredEventsToRead(store::Database& db)
{
    return !db.isReadOnly() && !store::kindsToReread(db).kinds.isEmpty();
}

bool readSomeIgnoredEvents(store::Database& db)
{
    const auto [kinds, afterSeq] = store::kindsToReread(db);
    if (kinds.isEmpty())
        return false;
    const qint64 upToSeq = afterSeq + entriesPerStep;
    for (const auto& [id, type] : store::unmirroredEntries(db, afterSeq, upToSeq)) {
        // A bare object shows its kind only in its payload.
        if (type.isEmpty() || stripe::kindOfEvent(type))
            readAgain(db, id);
    }
    const bool hasMore = upToSeq < store::lastSeq(db);
    store::noteReread(db, kinds, hasMore ? std::optional(upToSeq) : std::nullopt);
    return hasMore;
}

void readIgnoredEvents(store::Database& db, const Progress& progress)
{
    bool hasMore = hasIgnoredEventsToRead(db);
    while (hasMore && progress(store::kindsToReread(db).afterSeq, store::lastSeq(db)))
        db.write([&] { hasMore = readSomeIgnoredEvents(db); });
}

} // namespace billhook
