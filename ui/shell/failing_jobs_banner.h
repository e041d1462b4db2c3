#pragma once

#include "runtime/job_monitor.h"
#include "ui/widgets/banner.h"

namespace billhook::ui {

/// Shows for as long as a background job keeps failing, with its last cause.
Banner* failingJobsBanner(JobMonitor& jobs);

} // namespace billhook::ui
