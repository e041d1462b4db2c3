#pragma once

#include "workbench/check/harness.h"

namespace billhook::workbench {

/// A failed trial, cut down to what shows the fault. Its last event is where things go wrong.
struct Failure {
    enum class Kind { WrongTier, Refusal, Race };

    Kind kind = Kind::WrongTier;
    Trial trial{};
    Trace trace{};
    bool repeats = true;
    bool isOrderToBlame = false; ///< The same events pass in the order in which they happened.
};

/// Plays the trial again with fewer and fewer events, until no more can be removed.
Failure shrink(Harness& harness, const Script& script, const Trial& trial, const Trace& trace);

} // namespace billhook::workbench
