#include "store/drivers/file_locks.h"

#include "crypto/digest.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QLockFile>
#include <QThread>

#include <sys/file.h>

namespace billhook::store {

SideFile::SideFile(const QString& path) : m_file(path) {}

bool SideFile::lock(Kind kind, std::chrono::milliseconds timeout)
{
    if (!m_file.isOpen() && !m_file.open(QIODevice::ReadWrite, QFile::ReadOwner | QFile::WriteOwner))
        throw StorageError(m_file.fileName() + ": " + m_file.errorString());
    const QDeadlineTimer deadline(timeout);
    while (flock(m_file.handle(), (kind == Kind::Shared ? LOCK_SH : LOCK_EX) | LOCK_NB) != 0) {
        if (errno != EWOULDBLOCK || deadline.hasExpired())
            return false;
        QThread::msleep(1);
    }
    return true;
}

void SideFile::unlock()
{
    flock(m_file.handle(), LOCK_UN);
}

QString connectionLockFileOf(const QString& databasePath)
{
    return databasePath + "-users";
}

LockHandle tryToHoldFile(const QString& databasePath)
{
    const auto file = std::make_shared<SideFile>(connectionLockFileOf(databasePath));
    return file->lock(SideFile::Kind::Alone) ? file : nullptr;
}

LockHandle tryFileLock(const QString& folder, const QString& name)
{
    const QString locks = folder + "/locks";
    QDir().mkdir(locks, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    const auto file =
        std::make_shared<QLockFile>(locks + '/' + crypto::sha256(name.toUtf8()).toHex().left(32));
    file->setStaleLockTime(0); // work may take any time
    if (file->tryLock(0))
        return file;
    if (file->error() != QLockFile::LockFailedError)
        throw StorageError(Text::tr("cannot write to %1").arg(locks));
    return nullptr;
}

} // namespace billhook::store
