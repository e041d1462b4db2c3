#pragma once

#include "sync/desk.h"
#include "workbench/check/order.h"
#include "workbench/check/report.h"

namespace billhook::workbench {

/// Plays scenarios at a handler in clean and in bad order, and compares what its app then believes with the
/// rules. It leaves the workspace and the sandbox's own account as they are. If the check cannot begin,
/// that is an Error.
CheckReport checkHandler(Desk& desk, const CheckOrder& order, const Progress& progress);

} // namespace billhook::workbench
