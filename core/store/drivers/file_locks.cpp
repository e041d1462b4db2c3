#include "store/drivers/file_locks.h"

#include "crypto/digest.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QThread>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

namespace billhook::store {
namespace {

LockHandle tryToLockPath(const QString& path, int openFlags)
{
    const QByteArray name = QFile::encodeName(path);
    while (true) {
        const int handle = open(name.constData(), O_RDONLY | O_CLOEXEC | openFlags, S_IRUSR | S_IWUSR);
        if (handle < 0 && (openFlags & O_CREAT) == 0)
            return nullptr;
        if (handle < 0)
            throw StorageError(path + ": " + qt_error_string());
        LockHandle lock(new int(handle), [](const int* held) {
            close(*held);
            delete held;
        });
        if (flock(handle, LOCK_EX | LOCK_NB) != 0)
            return errno == EWOULDBLOCK ? nullptr : throw StorageError(path + ": " + qt_error_string());
        // The last holder may have removed the file between our opening and our locking it.
        struct stat opened {};
        if (fstat(handle, &opened) == 0 && opened.st_ino == inodeOf(path))
            return lock;
    }
}

} // namespace

SideFile::SideFile(const QString& path) : m_file(path) {}

bool SideFile::lock(Kind kind, std::chrono::milliseconds timeout)
{
    // A disk that has turned read-only can still be read, and its files locked.
    if (!m_file.isOpen() && !m_file.open(QIODevice::ReadWrite, QFile::ReadOwner | QFile::WriteOwner)
        && !(m_file.exists() && m_file.open(QIODevice::ReadOnly)))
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

quint64 inodeOf(const QString& path)
{
    struct stat status {};
    return stat(QFile::encodeName(path).constData(), &status) == 0 ? status.st_ino : 0;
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

LockHandle tryFolderLock(const QString& folder)
{
    return tryToLockPath(folder, O_DIRECTORY);
}

LockHandle tryFileLock(const QString& folder, const QString& name)
{
    const QString locks = folder + "/locks";
    QDir().mkdir(locks, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    const QString path = locks + '/' + crypto::sha256(name.toUtf8()).toHex().left(32);
    const LockHandle lock = tryToLockPath(path, O_CREAT);
    // There is a name for every user and idempotency key, so each file goes with its lock.
    return lock ? LockHandle(lock.get(), [lock, path](void*) { QFile::remove(path); }) : nullptr;
}

} // namespace billhook::store
