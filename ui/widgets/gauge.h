#pragma once

#include "runtime/threads/progress.h"

#include <QLabel>
#include <QProgressBar>
#include <QTimer>

namespace billhook::ui {

/// What is running, how far it has come, and a button to cancel it. Hidden when nothing is.
class Gauge : public QWidget {
    Q_OBJECT

public:
    /// Work that ends within `delay` is never shown. `cancelName` names the button.
    Gauge(const QString& cancelName, std::chrono::milliseconds delay);

    /// Null for nothing.
    void watch(const QString& label, const std::shared_ptr<const Meter>& meter);

signals:
    void cancelWanted();

private:
    void showProgress();

    std::chrono::milliseconds m_delay;
    QString m_text;
    std::shared_ptr<const Meter> m_meter;
    QLabel* m_label;
    QProgressBar* m_bar;
    QTimer m_ticker;
};

} // namespace billhook::ui
