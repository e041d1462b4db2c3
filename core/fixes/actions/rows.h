#pragma once

#include "sync/job_context.h"

namespace billhook {

/// Rewrites the rows of users whose access has changed, in the apps that have opted in. Customer summaries
/// must be up to date. Returns the problems; the rows that failed are retried next time.
QStringList keepRowsCurrent(JobContext& context);

} // namespace billhook
