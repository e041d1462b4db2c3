#pragma once

#include "sync/job_context.h"

namespace billhook {

/// Rewrites the rows of users whose access has changed, in the apps that have asked for that. Standings
/// must be up to date. Gives what went wrong; those rows wait for the next time.
QStringList keepRowsCurrent(JobContext& context);

} // namespace billhook
