#pragma once

#include "ui/widgets/banner.h"

#include <QTimer>

class QPushButton;

namespace billhook::ui {

/// Shows the outcome of background work. A success hides itself; other notices stay until dismissed.
class NoticeBar : public Banner {
    Q_OBJECT
public:
    NoticeBar();
    void tell(const Notice& notice);

private:
    QAction* m_copy;
    QPushButton* m_copyReply;
    QStringList m_lines;
    QString m_reply;
    QTimer m_leave;
};

} // namespace billhook::ui
