#include "workspace/lock.h"

#include "crypto/digest.h"

#include <QDeadlineTimer>
#include <QThread>

namespace billhook {

WorkspaceLock::WorkspaceLock(const Workspace& workspace, const QString& name)
    : m_folder(workspace.pathOf("locks")),
      m_file(m_folder + '/' + crypto::sha256(name.toUtf8()).toHex().left(32))
{
    m_file.setStaleLockTime(0); // work may take any time
    QDir().mkdir(m_folder);
}

bool WorkspaceLock::tryFor(std::chrono::milliseconds patience)
{
    return waitWhile([deadline = QDeadlineTimer(patience)] { return !deadline.hasExpired(); });
}

bool WorkspaceLock::waitWhile(const std::function<bool()>& proceed)
{
    // QLockFile's own waiting sleeps for up to seconds between tries.
    while (!m_file.tryLock(0)) {
        if (m_file.error() != QLockFile::LockFailedError)
            throw store::StorageError(Text::tr("cannot write to %1").arg(m_folder));
        if (!proceed())
            return false;
        QThread::msleep(15);
    }
    return true;
}

} // namespace billhook
