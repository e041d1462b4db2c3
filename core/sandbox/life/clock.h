#pragma once

#include "sandbox/ledger.h"

namespace billhook::sandbox {

/// Moves the clock, and does all that falls due on the way, each thing at its own time.
void advanceClock(Ledger& ledger, qint64 to);

} // namespace billhook::sandbox
