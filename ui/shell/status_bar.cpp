#include "ui/shell/status_bar.h"

#include "base/display_zone.h"
#include "ui/details/sheet_html.h"

namespace billhook::ui {

StatusBar::StatusBar(Session& session, QAction* help)
    : m_session(session),
      m_dot(new RichText("listenerDot")),
      m_listener(new ElidedLabel),
      m_syncDot(new RichText("syncDot")),
      m_sync(new QToolButton),
      m_zone(new QToolButton),
      m_syncProgress(new ProgressIndicator("cancelSync", std::chrono::milliseconds(500))),
      m_taskProgress(new ProgressIndicator("cancelTask", {}))
{
    setSizeGripEnabled(false);
    setContentsMargins(14, 0, 14, 0);
    setFixedHeight(29);
    m_dot->setFixedWidth(12);
    m_syncDot->setFixedWidth(9);
    m_listener->setObjectName("listenerStatus");
    m_sync->setObjectName("syncStatus");
    m_zone->setObjectName("zoneStatus");

    addWidget(m_dot);
    addWidget(m_listener, 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_taskProgress, m_syncProgress, m_syncDot, m_sync,
                                                           m_zone, iconButton(help)})
        addPermanentWidget(widget);

    connect(&session.listener(), &ListenerControl::changed, this, &StatusBar::showListener);
    connect(&session.syncer(), &Syncer::changed, this, &StatusBar::showSync);
    connect(&session.tasks(), &BackgroundTasks::currentChanged, this, &StatusBar::showTask);
    connect(&session, &Session::displayZoneChanged, this, &StatusBar::showSync);
    connect(&session, &Session::displayZoneChanged, this, &StatusBar::showZone);
    for (const QToolButton* button : {m_sync, m_zone})
        connect(button, &QToolButton::clicked, this, [this] { emit m_session.pageWanted("settings"); });
    connect(m_syncProgress, &ProgressIndicator::cancelWanted, &session.syncer(), &Syncer::pause);
    connect(m_taskProgress, &ProgressIndicator::cancelWanted, this, [this] {
        if (const auto task = m_session.tasks().current())
            task->cancelled = true;
    });
    showListener();
    showSync();
    showZone();
}

void StatusBar::showListener()
{
    const ListenerControl& listener = m_session.listener();
    const Notice status = listener.status();
    QStringList parts = QStringList{status.headline} + status.lines;
    if (listener.refusals() > 0)
        parts << tr("Refused: %1. The last: %2")
                     .arg(QLocale().toString(listener.refusals()), listener.lastRefusal());
    m_dot->setContent(dotHtml(status.tone));
    m_listener->setLine(parts.join(" · "));
}

void StatusBar::showSync()
{
    const Syncer& syncer = m_session.syncer();
    const Notice status = m_session.syncStatus();
    const bool makesDemo = m_session.engine().workspace().isDemo() && !syncer.status().upTo;
    m_syncDot->setContent(dotHtml(status.tone));
    m_sync->setText(status.headline);
    m_sync->setToolTip(plainTip(status.lines.join('\n')));
    m_syncProgress->watch(makesDemo ? tr("Making the demo's history") : tr("Syncing"), syncer.task());
}

void StatusBar::showZone()
{
    m_zone->setText(tr("Times in %1").arg(QString(displayZone().id())));
}

void StatusBar::showTask()
{
    const auto task = m_session.tasks().current();
    m_taskProgress->watch(task ? task->label : QString(), task);
}

} // namespace billhook::ui
