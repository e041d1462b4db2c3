#pragma once

#include "sync/job_context.h"
#include "workbench/check/options.h"
#include "workbench/check/report.h"

namespace billhook::workbench {

/// Plays scenarios at a handler in clean and in bad order, and compares what its app then believes with the
/// rules. It leaves the workspace and the sandbox's own account as they are. If the check cannot begin,
/// that is an Error.
CheckReport checkHandler(JobContext& context, const CheckOptions& options, const Progress& progress);

} // namespace billhook::workbench
