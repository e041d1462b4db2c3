#include "ui/shell/failing_jobs_banner.h"

namespace billhook::ui {

Banner* failingJobsBanner(JobMonitor& jobs)
{
    auto* banner = new Banner("failingJobs");
    const auto show = [banner, &jobs] {
        const QStringList lines = describeFailingJobs(jobs.failing());
        const QString headline = Text::tr("Work in the background keeps failing. Billhook goes on trying.");
        banner->setNotice({Tone::Bad, lines.isEmpty() ? QString() : headline, lines});
    };
    QObject::connect(&jobs, &JobMonitor::changed, banner, show);
    show();
    return banner;
}

} // namespace billhook::ui
