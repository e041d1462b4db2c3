#include "ui/shell/notice_bar.h"

#include "ui/theme/icons.h"
#include "ui/widgets/controls.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QLayout>

namespace billhook::ui {

NoticeBar::NoticeBar()
    : Banner("notice"),
      m_copy(new QAction(themedIcon("copy"), tr("Copy the whole message"), this)),
      m_copyReply(pushButton(tr("Copy reply"), "copyFixReply", "link"))
{
    auto* dismiss = new QAction(themedIcon("close"), tr("Dismiss"), this);
    m_copy->setObjectName("copyNotice");
    dismiss->setObjectName("dismissNotice");
    layout()->addWidget(m_copyReply);
    addButton(m_copy);
    addButton(dismiss);
    m_leave.setSingleShot(true);
    connect(m_copyReply, &QPushButton::clicked, this, [this] {
        QApplication::clipboard()->setText(m_reply);
        tell({Tone::Good, tr("The reply is on the clipboard.")});
    });
    connect(&m_leave, &QTimer::timeout, this, &QWidget::hide);
    connect(dismiss, &QAction::triggered, this, &QWidget::hide);
    connect(m_copy, &QAction::triggered, this,
            [this] { QApplication::clipboard()->setText(m_lines.join('\n')); });
}

void NoticeBar::tell(const Notice& notice)
{
    constexpr qsizetype mostLines = 5;
    if (notice.headline.isEmpty())
        return;
    m_lines = QStringList{notice.headline} + notice.lines;
    m_reply = notice.reply;
    m_copyReply->setVisible(!m_reply.isEmpty());
    Notice shown = notice;
    if (notice.lines.size() > mostLines)
        shown.lines = notice.lines.first(mostLines - 1) << tr("Copy this message to read the rest.");
    setNotice(shown);
    if (notice.tone == Tone::Good && notice.lines.isEmpty())
        m_leave.start(std::chrono::seconds(m_reply.isEmpty() ? 8 : 30));
    else
        m_leave.stop();
}

} // namespace billhook::ui
