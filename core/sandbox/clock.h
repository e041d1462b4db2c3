#pragma once

#include "sandbox/object_store.h"

namespace billhook::sandbox {

/// Moves the clock that the store is on, and processes everything that falls due on the way, each at its own
/// time.
void advanceClock(ObjectStore& store, qint64 to);
/// Moves one test clock, and so only its customers.
Resource advanceTestClock(ObjectStore& store, const QString& clockId, qint64 to);
/// Moves the account's clock, and every test clock by as much.
void advanceEverything(ObjectStore& store, qint64 to);

} // namespace billhook::sandbox
