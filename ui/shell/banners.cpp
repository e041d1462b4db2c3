#include "ui/shell/banners.h"

#include "ui/shell/notice_bar.h"
#include "ui/theme/icons.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/overlay.h"

#include <QAction>
#include <QVBoxLayout>

namespace billhook::ui {
namespace {

/// Says what holds for as long as it does. Once dismissed, it returns only if that ends and begins again.
class ConditionBanner : public Banner {
public:
    explicit ConditionBanner(const QString& name) : Banner(name)
    {
        auto* dismiss = new QAction(themedIcon("close"), Text::tr("Hide"), this);
        dismiss->setObjectName("dismiss-" + name);
        connect(dismiss, &QAction::triggered, this, [this] {
            m_isDismissed = true;
            hide();
        });
        addButton(dismiss);
    }

    void report(bool holds, const Notice& notice)
    {
        m_isDismissed = m_isDismissed && holds;
        setNotice(holds && !m_isDismissed ? notice : Notice());
    }

private:
    bool m_isDismissed = false;
};

/// Or a newcomer's first minute would be a table of dashes, with no word of why.
Banner* unfinishedDemoBanner(Session& session)
{
    auto* banner = new ConditionBanner("unfinishedDemo");
    QObject::connect(&session.syncer(), &Syncer::changed, banner, [banner, &session] {
        banner->report(session.syncer().task() && !session.syncer().status().upTo,
                       {Tone::Neutral,
                        Text::tr("The demo is being made"),
                        {Text::tr("It plays out 18 months of billing, once. Tiers and figures "
                                  "appear when that is done, in about a minute.")}});
    });
    return banner;
}

Banner* alertBanner(const ListenerControl& listener)
{
    auto* banner = new ConditionBanner("alert");
    QObject::connect(&listener, &ListenerControl::alertsChanged, banner, [banner](const QStringList& alerts) {
        banner->report(!alerts.isEmpty(), {Tone::Bad, alerts.value(0),
                                           alerts.mid(1) << Text::tr("The status bar has the last cause.")});
    });
    return banner;
}

Banner* failingJobsBanner(JobMonitor& jobs)
{
    auto* banner = new ConditionBanner("failingJobs");
    QObject::connect(&jobs, &JobMonitor::changed, banner, [banner, &jobs] {
        const QStringList lines = describeFailingJobs(jobs.failing());
        const QString headline = Text::tr("Work in the background keeps failing. Billhook goes on trying.");
        banner->report(!lines.isEmpty(), {Tone::Bad, headline, lines});
    });
    return banner;
}

QLabel* modeStrip(const QString& name, const QString& text)
{
    QLabel* strip = plainLabel(text);
    strip->setObjectName(name);
    strip->setAlignment(Qt::AlignCenter);
    return strip;
}

} // namespace

QLayout* modeStrips(Session& session)
{
    auto* strips = new QVBoxLayout;
    if (session.engine().workspace().mode() == Mode::Live)
        strips->addWidget(modeStrip("liveStrip", Text::tr("Live mode: real customers and real money")));
    if (session.isReadOnly())
        strips->addWidget(modeStrip(
            "readOnly", Text::tr("Read-only: this window changes nothing, and neither listens nor syncs")));
    return strips;
}

void addMessagesOver(QWidget* page, Session& session)
{
    auto* notices = new NoticeBar;
    QObject::connect(&session, &Session::noticeWanted, notices, &NoticeBar::tell);

    // The stack grows upwards, so the most fleeting message is on top, where it moves no other.
    auto* overlay = new Overlay(page);
    overlay->add(notices);
    overlay->add(alertBanner(session.listener()));
    overlay->add(failingJobsBanner(session.engine().jobs()));
    if (session.engine().workspace().isDemo())
        overlay->add(unfinishedDemoBanner(session));
}

} // namespace billhook::ui
