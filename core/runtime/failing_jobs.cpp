#include "runtime/failing_jobs.h"

#include "base/json.h"
#include "base/json_fields.h"
#include "base/log.h"
#include "billing/words/words.h"
#include "runtime/files/sheet_file.h"
#include "runtime/files/text_file.h"

namespace billhook {
namespace {

QString jobTitle(BackgroundJob job)
{
    switch (job) {
    case BackgroundJob::Watching:
        return Text::tr("Watching for changes");
    case BackgroundJob::Summaries:
        return Text::tr("Working out access");
    case BackgroundJob::NewKinds:
        return Text::tr("Reading events that were ignored");
    case BackgroundJob::Sync:
        return Text::tr("Reading from Stripe");
    case BackgroundJob::Usage:
        return Text::tr("Sending usage to Stripe");
    case BackgroundJob::Forwarding:
        return Text::tr("Forwarding events");
    case BackgroundJob::DeliveryLog:
        return Text::tr("Logging deliveries");
    case BackgroundJob::Maintenance:
        return Text::tr("Checking fixes and users tables");
    }
    return {};
}

QString notePath(const Workspace& workspace, BackgroundJob job)
{
    return workspace.pathOf("failing-" + nameOf(job) + ".json");
}

} // namespace

QStringList describeFailingJobs(const QList<FailingJob>& jobs)
{
    QMap<QString, QList<FailingJob>> byCause;
    for (const FailingJob& failing : jobs)
        byCause[failing.cause] << failing;
    QStringList sentences;
    for (const QList<FailingJob>& alike : std::as_const(byCause)) {
        QStringList titles;
        for (const FailingJob& failing : alike)
            titles << jobTitle(failing.job);
        const Instant since = std::ranges::min(alike, {}, &FailingJob::since).since;
        sentences << Text::tr("%1: failing since %2. The last cause: %3")
                         .arg(titles.join(", "), momentText(since), alike.first().cause);
    }
    return sentences;
}

void saveFailingJob(const Workspace& workspace, const FailingJob& failing)
{
    const QJsonObject note{{"failures", failing.failures},
                           {"since", toUnix(failing.since)},
                           {"last_at", toUnix(failing.lastAt)},
                           {"cause", failing.cause}};
    saveFile(notePath(workspace, failing.job), compactText(note).toUtf8());
}

void forgetFailingJob(const Workspace& workspace, BackgroundJob job)
{
    QFile::remove(notePath(workspace, job));
}

QList<FailingJob> savedFailingJobs(const Workspace& workspace)
{
    QList<FailingJob> jobs;
    for (const QString& name : namesOf<BackgroundJob>()) {
        const BackgroundJob job = named<BackgroundJob>(name).value();
        if (!QFile::exists(notePath(workspace, job)))
            continue;
        try {
            const Fields note(parseJsonObject(TextFile(notePath(workspace, job)).readAll(maxJsonBytes)));
            jobs << FailingJob{job, note.integer("failures").value_or(0),
                               note.time("since").value_or(Instant()),
                               note.time("last_at").value_or(Instant()), note.text("cause")};
        } catch (const Error& error) {
            logFailure(jobsLog(), "Reading the note on the job " + name, error.message());
        }
    }
    return jobs;
}

} // namespace billhook
