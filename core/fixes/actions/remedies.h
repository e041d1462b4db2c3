#pragma once

#include "billing/findings.h"

namespace billhook {

/// The fix that a finding offers. It may still need an option, such as the user to link.
FixRequest remedyFor(const Finding& finding);

/// Whether that changes the mirror alone, and needs nobody's judgement.
bool isRoutine(FindingKind kind);

} // namespace billhook
