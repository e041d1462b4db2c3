#pragma once

#include "ui/shell/session.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/progress_indicator.h"

#include <QStatusBar>

namespace billhook::ui {

/// The listener, the last sync, running work, and the time zone.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusBar(Session& session);

private:
    void showListener();
    void showSync();
    void showTask();

    Session& m_session;
    RichText* m_dot;
    ElidedLabel* m_listener;
    RichText* m_syncDot;
    QToolButton* m_sync;
    ProgressIndicator* m_syncProgress;
    ProgressIndicator* m_taskProgress;
};

} // namespace billhook::ui
