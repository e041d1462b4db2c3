#pragma once

#include "billing/findings.h"

namespace billhook {

/// The fix that a finding offers. It may still need an option, such as the user to link.
FixRequest remedyFor(const Finding& finding);

/// Whether the fix for this kind of finding changes only the mirror, and needs nobody's judgement.
bool isRoutine(FindingKind kind);

} // namespace billhook
