#include "mirror/rebuild.h"

#include "mirror/customer_summaries.h"
#include "mirror/ingest.h"
#include "store/customer_summaries.h"
#include "store/lookup_keys.h"

namespace billhook {
namespace {

constexpr qint64 rebuildStep = 200;

void attempt(RebuildReport& report, const QString& id, const std::function<void()>& work)
{
    if (const auto problem = store::problemWith(work))
        report.problems << id + ": " + *problem;
}

void refile(store::Database& db, const QString& id)
{
    const store::StoredEntry stored = store::loadEntry(db, id).value();
    JournalEntry entry = store::rereadEntry(db, stored.body);
    // Applied and stale record what happened on arrival, so a rebuild keeps them.
    if (entry.version && stored.journalRow.outcome == Outcome::Stale)
        entry.outcome = Outcome::Stale;
    store::updateEntry(db, stored.journalRow.seq, entry);
    if (entry.version)
        store::putLookupKeys(db, *entry.version);
    if (entry.version && !entry.customerId.isEmpty())
        store::ensureCustomerRow(db, entry.customerId);
}

} // namespace

RebuildReport rebuild(store::Database& db, Instant now, const Progress& progress)
{
    RebuildReport report;
    for (auto batch = store::entriesAfter(db, 0, rebuildStep); !batch.isEmpty();
         batch = store::entriesAfter(db, batch.last().second, rebuildStep)) {
        db.writeInTurns(batch.size(), [&](qsizetype i) {
            attempt(report, batch[i].first, [&] { refile(db, batch[i].first); });
        });
        report.entries += batch.size();
        if (!progress(report.entries, 0))
            return report;
    }
    for (auto batch = store::journaledObjects(db, {}, rebuildStep); !batch.isEmpty();
         batch = store::journaledObjects(db, batch.last().id, rebuildStep)) {
        db.writeInTurns(batch.size(), [&](qsizetype i) {
            attempt(report, batch[i].id, [&] { updateNewest(db, batch[i]); });
        });
        report.objects += batch.size();
        if (!progress(report.objects, 0))
            return report;
    }
    db.write([&] {
        store::dropUnjournaled(db);
        store::expireAllSummaries(db);
    });
    refreshSummaries(db, now, progress);
    return report;
}

} // namespace billhook
