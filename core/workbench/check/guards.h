#pragma once

#include "workbench/check/harness.h"
#include "workbench/check/report.h"

namespace billhook::workbench {

// The checks that are about the request, and not about any tier.

/// Unless this passes, the others would say nothing. It also learns how long the app takes.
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
