#pragma once

#include "sandbox/object_store.h"

namespace billhook::sandbox {

/// Moves the clock, and processes everything that falls due on the way, each at its own time.
void advanceClock(ObjectStore& store, qint64 to);

} // namespace billhook::sandbox
