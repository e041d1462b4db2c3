#pragma once

#include "ui/shell/session.h"
#include "ui/widgets/controls.h"

#include <QProgressBar>
#include <QStatusBar>
#include <QTimer>

namespace billhook::ui {

/// The listener, running work, and the time zone.
class StatusBar : public QStatusBar {
    Q_OBJECT
public:
    explicit StatusBar(Session& session);

private:
    void showListener();
    void showChore();

    Session& m_session;
    RichText* m_dot;
    ElidedLabel* m_listener;
    QLabel* m_chore;
    QProgressBar* m_progress;
    QToolButton* m_cancel;
    QTimer m_ticker;
};

} // namespace billhook::ui
