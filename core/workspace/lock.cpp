#include "workspace/lock.h"

#include "store/drivers/file_locks.h"

#include <QDeadlineTimer>
#include <QThread>

namespace billhook {

WorkspaceLock::WorkspaceLock(store::Database& db, const QString& name)
    : m_take([&db, name] { return db.dialect().tryLock(name); })
{
}

WorkspaceLock::WorkspaceLock(const Workspace& workspace, const QString& name)
    : m_take([folder = workspace.folder(), name] { return store::tryFileLock(folder, name); })
{
}

bool WorkspaceLock::tryFor(std::chrono::milliseconds timeout)
{
    return waitWhile([deadline = QDeadlineTimer(timeout)] { return !deadline.hasExpired(); });
}

bool WorkspaceLock::waitWhile(const std::function<bool()>& proceed)
{
    for (m_held = m_held ? m_held : m_take(); !m_held; m_held = m_take()) {
        if (!proceed())
            return false;
        QThread::msleep(15);
    }
    return true;
}

} // namespace billhook
