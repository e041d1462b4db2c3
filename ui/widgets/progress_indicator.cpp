#include "ui/widgets/progress_indicator.h"

#include "ui/widgets/controls.h"

#include <QHBoxLayout>

namespace billhook::ui {

ProgressIndicator::ProgressIndicator(const QString& cancelName, std::chrono::milliseconds delay)
    : m_delay(delay), m_label(plainLabel({})), m_bar(new QProgressBar)
{
    m_bar->setFixedSize(140, 6);
    m_bar->setTextVisible(false);
    auto* cancel = new QToolButton;
    cancel->setObjectName(cancelName);
    cancel->setText(tr("Cancel"));

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_label);
    row->addWidget(m_bar);
    row->addWidget(cancel);

    connect(cancel, &QToolButton::clicked, this, &ProgressIndicator::cancelWanted);
    connect(&m_ticker, &QTimer::timeout, this, &ProgressIndicator::showProgress);
    hide();
}

void ProgressIndicator::watch(const QString& label, const std::shared_ptr<const TaskProgress>& task)
{
    if (std::exchange(m_task, task) == task)
        return;
    m_text = label;
    hide();
    task ? m_ticker.start(m_delay) : m_ticker.stop();
}

void ProgressIndicator::showProgress()
{
    constexpr int steps = 1000;
    const qint64 done = m_task->done;
    const qint64 total = m_task->total;
    m_label->setText(total == 0 && done > 0 ? m_text + " · " + locale().toString(done) : m_text);
    m_bar->setAccessibleName(m_text);
    m_bar->setMaximum(total > 0 ? steps : 0);
    m_bar->setValue(total > 0 ? static_cast<int>(done * steps / total) : 0);
    m_ticker.start(100);
    show();
}

} // namespace billhook::ui
