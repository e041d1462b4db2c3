#include "ui/shell/banners.h"

#include "ui/widgets/banner.h"

#include <QLayout>

namespace billhook::ui {
namespace {

void addReadOnlyBanner(QLayout& layout)
{
    auto* banner = new Banner("readOnly");
    layout.addWidget(banner); // first, or showing it would open a window of its own
    banner->setNotice(
        {Tone::Neutral, Text::tr("Read-only: this window changes nothing, and neither listens nor syncs")});
}

/// Or a newcomer's first minute would be a table of dashes, with no word of why.
Banner* unfinishedDemoBanner(Session& session)
{
    auto* banner = new Banner("unfinishedDemo");
    QObject::connect(&session.syncer(), &Syncer::changed, banner, [banner, &session] {
        const bool isMaking = session.syncer().task() && !session.syncer().status().upTo;
        banner->setNotice(isMaking
                              ? Notice{Tone::Neutral,
                                       Text::tr("The demo is being made"),
                                       {Text::tr("It plays out 18 months of billing, once. Tiers and figures "
                                                 "appear when that is done, in about a minute.")}}
                              : Notice());
    });
    return banner;
}

Banner* alertBanner(const ListenerControl& listener)
{
    auto* banner = new Banner("alert");
    QObject::connect(&listener, &ListenerControl::alertsChanged, banner, [banner](const QStringList& alerts) {
        const QString headline = Text::tr("Too much is failing; the status bar has the last cause");
        banner->setNotice({Tone::Bad, alerts.isEmpty() ? QString() : headline, alerts});
    });
    return banner;
}

Banner* failingJobsBanner(JobMonitor& jobs)
{
    auto* banner = new Banner("failingJobs");
    QObject::connect(&jobs, &JobMonitor::changed, banner, [banner, &jobs] {
        const QStringList lines = describeFailingJobs(jobs.failing());
        const QString headline = Text::tr("Work in the background keeps failing. Billhook goes on trying.");
        banner->setNotice({Tone::Bad, lines.isEmpty() ? QString() : headline, lines});
    });
    return banner;
}

} // namespace

void addWorkspaceBanners(QLayout& layout, Session& session)
{
    if (session.isReadOnly())
        addReadOnlyBanner(layout);
    if (session.engine().workspace().isDemo())
        layout.addWidget(unfinishedDemoBanner(session));
    layout.addWidget(alertBanner(session.listener()));
    layout.addWidget(failingJobsBanner(session.engine().jobs()));
}

} // namespace billhook::ui
