#pragma once

#include "runtime/threads/progress.h"

#include <QLabel>
#include <QProgressBar>
#include <QTimer>

namespace billhook::ui {

/// What is running, how far it has come, and a button to cancel it. Hidden when nothing is.
class ProgressIndicator : public QWidget {
    Q_OBJECT

public:
    /// Work that ends within `delay` is never shown. `cancelName` names the button.
    ProgressIndicator(const QString& cancelName, std::chrono::milliseconds delay);

    /// A null `task` hides the indicator.
    void watch(const QString& label, const std::shared_ptr<const TaskProgress>& task);

signals:
    void cancelWanted();

private:
    void showProgress();

    std::chrono::milliseconds m_delay;
    QString m_text;
    std::shared_ptr<const TaskProgress> m_task;
    QLabel* m_label;
    QProgressBar* m_bar;
    QTimer m_ticker;
};

} // namespace billhook::ui
