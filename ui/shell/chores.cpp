#include "ui/shell/chores.h"

#include "runtime/threads/when_done.h"

namespace billhook::ui {

Chores::~Chores()
{
    for (const auto& chore : std::as_const(m_chores))
        chore->cancelled = true;
}

void Chores::start(const QString& label, const QString& failure, const Work& work,
                   const std::function<void()>& ended)
{
    const auto chore = std::make_shared<Chore>();
    chore->label = label;
    m_chores << chore;
    emit currentChanged();

    const Progress progress = progressOn(chore);
    const auto finish = [this, chore, ended](const Notice& notice) {
        if (ended)
            ended();
        m_chores.removeOne(chore);
        emit currentChanged();
        emit finished(notice);
    };
    whenDone(m_worker.run([work, progress](store::Database& db) { return work(db, progress); }), this, finish,
             [finish, failure](const QString& cause) {
                 finish({Tone::Bad, failure, {cause}});
             });
}

} // namespace billhook::ui
