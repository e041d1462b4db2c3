#include "runtime/job_monitor.h"

#include "base/log.h"

namespace billhook {
namespace {

constexpr qint64 failuresToReport = 3;

} // namespace

JobMonitor::JobMonitor(Workspace workspace, Clock realTime, Metrics& metrics)
    : m_workspace(std::move(workspace)), m_realTime(std::move(realTime)), m_metrics(metrics)
{
    m_noteWriter.setMaxThreadCount(1);
    for (const QString& job : namesOf<BackgroundJob>()) {
        metrics.count("job_failures", {{"job", job}}, 0);
        metrics.set("job_failing", 0, {{"job", job}});
    }
}

void JobMonitor::noteSuccess(BackgroundJob job)
{
    std::unique_lock lock(m_mutex);
    const bool wasFailing = m_jobs.value(job).failures >= failuresToReport;
    // A first success also clears the note that an earlier run of the program may have left.
    if (!m_jobs.contains(job) || m_jobs[job].failures > 0)
        updateNote([job](const Workspace& workspace) { forgetFailingJob(workspace, job); });
    m_jobs[job] = {job};
    if (!wasFailing)
        return;
    m_metrics.set("job_failing", 0, {{"job", nameOf(job)}});
    lock.unlock();
    qCWarning(jobsLog).noquote() << "The job" << nameOf(job) << "works again";
    emit changed();
}

void JobMonitor::noteFailure(BackgroundJob job, const QString& cause)
{
    const Instant now = m_realTime();
    std::unique_lock lock(m_mutex);
    const FailingJob before = m_jobs.value(job);
    const FailingJob after{job, before.failures + 1, before.failures > 0 ? before.since : now, now,
                           redacted(cause)};
    m_jobs[job] = after;
    const bool isNewCause = after.cause != before.cause;
    const bool keepsFailing = after.failures >= failuresToReport;
    const bool isNews = after.failures == failuresToReport || (keepsFailing && isNewCause);
    m_metrics.count("job_failures", {{"job", nameOf(job)}});
    m_metrics.set("job_failing", keepsFailing ? 1 : 0, {{"job", nameOf(job)}});
    if (isNews || (keepsFailing && after.lastAt != before.lastAt))
        updateNote([after](const Workspace& workspace) { saveFailingJob(workspace, after); });
    lock.unlock();

    // Some jobs run five times a second, so the same cause is logged once.
    if (isNewCause)
        logFailure(jobsLog(), "The job " + nameOf(job), cause);
    if (isNews)
        emit changed();
}

QList<FailingJob> JobMonitor::failing() const
{
    const std::lock_guard lock(m_mutex);
    QList<FailingJob> jobs = m_jobs.values();
    jobs.removeIf([](const FailingJob& job) { return job.failures < failuresToReport; });
    return jobs;
}

void JobMonitor::updateNote(const std::function<void(const Workspace&)>& update)
{
    if (m_workspace.isReadOnly())
        return;
    m_noteWriter.start([workspace = m_workspace, update] {
        try {
            update(workspace);
        } catch (const Error& error) {
            logWorkaround(jobsLog(), "Noting a failing job for doctor", error);
        }
    });
}

} // namespace billhook
