#pragma once

#include "exercise/report.h"
#include "sync/local_account.h"
#include "workspace/secrets.h"

namespace billhook::exercise {

/// Runs every fix on customers of its own in the workspace's test account, compares each preview with what
/// Stripe then did, and removes what it made, also if `progress` stops it. The fixes work in a temporary
/// workspace, and `db` is only read. Throws an Error, before anything is sent, for a live workspace or key.
Report runExercise(const Workspace& workspace, const LocalAccountPtr& local, store::Database& db,
                   const Secret& key, const Clock& realTime, const Progress& progress);

} // namespace billhook::exercise
