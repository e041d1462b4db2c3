#include "ui/shell/background_tasks.h"

#include "runtime/threads/when_done.h"

namespace billhook::ui {

BackgroundTasks::~BackgroundTasks()
{
    for (const auto& task : std::as_const(m_tasks))
        task->cancelled = true;
}

void BackgroundTasks::start(const QString& label, const QString& failure, const Work& work,
                            const std::function<void()>& ended)
{
    const auto task = std::make_shared<Task>();
    task->label = label;
    m_tasks << task;
    emit currentChanged();

    const Progress progress = progressOn(task);
    const auto finish = [this, task, ended](const Notice& notice) {
        if (ended)
            ended();
        m_tasks.removeOne(task);
        emit currentChanged();
        emit finished(notice);
    };
    whenDone(m_worker.run([work, progress](store::Database& db) { return work(db, progress); }), this, finish,
             [finish, failure](const QString& cause) {
                 finish({Tone::Bad, failure, {cause}});
             });
}

} // namespace billhook::ui
