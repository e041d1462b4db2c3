#pragma once

#include "workbench/check/harness.h"
#include "workbench/check/report.h"

namespace billhook::workbench {

// Checks of how a handler treats the request itself, whatever the tier.

/// The other checks mean nothing unless this one passes. It also measures how long the app takes.
CheckResult checkSignedEvents(Harness& harness);

enum class Forgery { WrongSecret, NoHeader, AlteredBody, OldTimestamp };
QString titleOf(Forgery forgery);
CheckResult checkForgery(Harness& harness, Forgery forgery);

CheckResult checkUnknownEvent(Harness& harness);

} // namespace billhook::workbench

template <>
struct billhook::Names<billhook::workbench::Forgery> {
    static constexpr std::array all{"wrong-secret", "no-header", "altered-body", "old-timestamp"};
};
