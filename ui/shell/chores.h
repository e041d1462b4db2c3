#pragma once

#include "runtime/threads/progress.h"
#include "runtime/threads/worker.h"
#include "ui/widgets/banner.h"

namespace billhook::ui {

/// Long work in the background, one piece at a time, which can be watched and cancelled.
class Chores : public QObject {
    Q_OBJECT
public:
    using Work = std::function<Notice(store::Database&, const Progress&)>;

    struct Chore : Meter {
        QString label{};
    };

    explicit Chores(Worker& worker) : m_worker(worker) {}
    /// Cancels whatever is left, so that closing the window is quick.
    ~Chores() override;
    Q_DISABLE_COPY_MOVE(Chores)

    /// `failure` heads the notice if the work throws.
    void start(const QString& label, const QString& failure, const Work& work,
               const std::function<void()>& ended = {});
    /// Null when there is none.
    std::shared_ptr<Chore> current() const { return m_chores.value(0); }

signals:
    void currentChanged();
    void finished(const billhook::ui::Notice& notice);

private:
    Worker& m_worker;
    QList<std::shared_ptr<Chore>> m_chores;
};

} // namespace billhook::ui
