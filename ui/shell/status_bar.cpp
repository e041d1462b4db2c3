#include "ui/shell/status_bar.h"

#include "ui/details/sheet_html.h"

namespace billhook::ui {

StatusBar::StatusBar(Session& session)
    : m_session(session),
      m_dot(new RichText("listenerDot")),
      m_listener(new ElidedLabel),
      m_chore(plainLabel({})),
      m_progress(new QProgressBar),
      m_cancel(new QToolButton)
{
    setSizeGripEnabled(false);
    setContentsMargins(14, 0, 14, 0);
    setFixedHeight(29);
    m_dot->setFixedWidth(12);
    m_listener->setObjectName("listenerStatus");
    m_progress->setFixedSize(140, 6);
    m_progress->setTextVisible(false);
    m_cancel->setObjectName("cancelChore");
    m_cancel->setText(tr("Cancel"));

    addWidget(m_dot);
    addWidget(m_listener, 1);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{m_chore, m_progress, m_cancel, plainLabel(tr("Times in UTC"))})
        addPermanentWidget(widget);

    connect(&session.listener(), &ListenerControl::changed, this, &StatusBar::showListener);
    connect(&session.chores(), &Chores::currentChanged, this, &StatusBar::showChore);
    connect(&m_ticker, &QTimer::timeout, this, &StatusBar::showChore);
    connect(m_cancel, &QToolButton::clicked, this, [this] {
        if (const auto chore = m_session.chores().current())
            chore->cancelled = true;
    });
    showListener();
    showChore();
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

void StatusBar::showChore()
{
    const auto chore = m_session.chores().current();
    for (QWidget* widget : std::initializer_list<QWidget*>{m_chore, m_progress, m_cancel})
        widget->setVisible(chore != nullptr);
    if (!chore)
        return m_ticker.stop();

    constexpr int steps = 1000;
    const qint64 total = chore->total;
    m_chore->setText(chore->label);
    m_progress->setAccessibleName(chore->label);
    m_progress->setMaximum(total > 0 ? steps : 0);
    m_progress->setValue(total > 0 ? static_cast<int>(chore->done * steps / total) : 0);
    m_ticker.start(100);
}

} // namespace billhook::ui
