#pragma once

#include "runtime/threads/progress.h"
#include "runtime/threads/worker.h"
#include "ui/widgets/banner.h"

namespace billhook::ui {

/// Long work in the background, one piece at a time, which can be watched and cancelled.
class BackgroundTasks : public QObject {
    Q_OBJECT
public:
    using Work = std::function<Notice(store::Database&, const Progress&)>;

    struct Task : TaskProgress {
        QString label{};
    };

    explicit BackgroundTasks(Worker& worker) : m_worker(worker) {}
    /// Cancels whatever is left, so that closing the window is quick.
    ~BackgroundTasks() override;
    Q_DISABLE_COPY_MOVE(BackgroundTasks)

    /// `failure` is the notice's headline if the work throws.
    void start(const QString& label, const QString& failure, const Work& work,
               const std::function<void()>& ended = {});
    /// Null if no task is running.
    std::shared_ptr<Task> current() const { return m_tasks.value(0); }

signals:
    void currentChanged();
    void finished(const billhook::ui::Notice& notice);

private:
    Worker& m_worker;
    QList<std::shared_ptr<Task>> m_tasks;
};

} // namespace billhook::ui
