#pragma once

#include "runtime/failing_jobs.h"
#include "runtime/metrics.h"

#include <QObject>
#include <QThreadPool>

namespace billhook {

/// Hears how each run of a background job ended, and logs its failures. A job that fails three times in a row
/// shows in the metrics, the console and `doctor`, until it succeeds. Safe to use from any thread.
class JobMonitor : public QObject {
    Q_OBJECT

public:
    JobMonitor(Workspace workspace, Clock realTime, Metrics& metrics);

    void noteSuccess(BackgroundJob job);
    void noteFailure(BackgroundJob job, const QString& cause);
    /// The jobs that keep failing.
    QList<FailingJob> failing() const;

signals:
    /// What failing() would show has changed.
    void changed();

private:
    void updateNote(const std::function<void(const Workspace&)>& update);

    const Workspace m_workspace;
    const Clock m_realTime;
    Metrics& m_metrics;
    mutable std::mutex m_mutex;
    /// A job is here once it has run, with no failures if its last run succeeded.
    QMap<BackgroundJob, FailingJob> m_jobs;
    QThreadPool m_noteWriter; ///< One thread, so that the window's never waits for the disk.
};

} // namespace billhook
