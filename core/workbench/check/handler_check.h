#pragma once

#include "sync/job_context.h"
#include "workbench/check/options.h"
#include "workbench/check/report.h"

namespace billhook::workbench {

/// Sends scenarios' events to a handler in order and out of order, and compares the tier that its app then
/// reports with the rules. Leaves the workspace and the sandbox's own account unchanged. Throws an Error if
/// the check cannot start.
CheckReport checkHandler(JobContext& context, const CheckOptions& options, const Progress& progress);

} // namespace billhook::workbench
