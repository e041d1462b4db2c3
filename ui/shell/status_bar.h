#pragma once

#include "ui/shell/session.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/progress_indicator.h"

#include <QStatusBar>

namespace billhook::ui {

/// The listener, the last sync, running work, the time zone, and the way to the manual.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    StatusBar(Session& session, QAction* help);

private:
    void showListener();
    void showSync();
    void showTask();
    void showZone();

    Session& m_session;
    RichText* m_dot;
    ElidedLabel* m_listener;
    RichText* m_syncDot;
    QToolButton* m_sync;
    QToolButton* m_zone;
    ProgressIndicator* m_syncProgress;
    ProgressIndicator* m_taskProgress;
};

} // namespace billhook::ui
