#pragma once

#include "sandbox/object_store.h"

namespace billhook::sandbox {

/// Moves the clock, and does all that falls due on the way, each thing at its own time.
void advanceClock(ObjectStore& store, qint64 to);

} // namespace billhook::sandbox
