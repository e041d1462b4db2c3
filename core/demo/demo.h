#pragma once

#include "sync/local_account.h"
#include "workspace/workspace.h"

// The demo: a workspace whose account is a sandbox of its own, with a history up to the day it was made.
namespace billhook {

constexpr int demoCustomers = 2000;

/// Opens the demo in `folder`, or makes one with no history. Throws an Error for any other workspace there.
Workspace openDemo(const QString& folder, Instant now, int customers = demoCustomers);
/// Discards the demo's data. No program may have the demo open.
Workspace resetDemo(const Workspace& demo, Instant now);

/// Generates the demo's history, or the rest of it. Returns whether it is now complete.
bool fillDemo(const Workspace& demo, store::Database& db, const Clock& realTime, const Progress& progress);

/// The demo's account, for the connection to use in place of Stripe. Null for any other workspace.
LocalAccountPtr demoAccountOf(const Workspace& workspace);

} // namespace billhook
