#pragma once

#include "base/names.h"
#include "workspace/workspace.h"

namespace billhook {

/// What `serve` and the console do in the background, again and again.
enum class BackgroundJob { Watching, Summaries, NewKinds, Sync, Usage, Forwarding, DeliveryLog, Maintenance };

template <>
struct Names<BackgroundJob> {
    static constexpr std::array all{"watching", "summaries",  "new_kinds",    "sync",
                                    "usage",    "forwarding", "delivery_log", "maintenance"};
};

/// A job's failures since it last succeeded.
struct FailingJob {
    BackgroundJob job = BackgroundJob::Watching;
    qint64 failures = 0;
    Instant since{};
    Instant lastAt{};
    QString cause{}; ///< Of the last failure, redacted.
};

/// For the console and for `doctor`: a sentence for each cause, which names the jobs that it stops.
QStringList describeFailingJobs(const QList<FailingJob>& jobs);

// Failing jobs are noted in the workspace's folder, for `doctor` to read. The database would not do, since it
// is the usual reason why they fail.

/// Throws an Error if the note cannot be written.
void saveFailingJob(const Workspace& workspace, const FailingJob& failing);
void forgetFailingJob(const Workspace& workspace, BackgroundJob job);
QList<FailingJob> savedFailingJobs(const Workspace& workspace);

} // namespace billhook
