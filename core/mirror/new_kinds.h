#pragma once

#include "runtime/threads/progress.h"
#include "store/database.h"

// When an upgrade mirrors a new kind, the journal already holds the events of it that were ignored. These
// functions read them again. The rest of the kind comes from Stripe, with the next sync.
namespace billhook {

bool hasIgnoredEventsToRead(store::Database& db);

/// Goes through the next part of the journal, inside the caller's transaction. Returns whether more is left.
bool readSomeIgnoredEvents(store::Database& db);

/// Goes through all of it, in transactions short enough to let other writers in. A later call resumes.
void readIgnoredEvents(store::Database& db, const Progress& progress = noProgress);

} // namespace billhook
