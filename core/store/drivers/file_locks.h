#pragma once

#include "store/drivers/dialect.h"

#include <QFile>

// File locks for the programs that share a folder. The system frees each lock when its program ends.
namespace billhook::store {

/// An empty file beside a database, which is there only to be locked.
class SideFile {
public:
    enum class Kind { Shared, Alone };

    explicit SideFile(const QString& path);

    bool lock(Kind kind, std::chrono::milliseconds timeout = {});
    void unlock();

private:
    QFile m_file;
};

/// 0 if there is no such file.
quint64 inodeOf(const QString& path);

/// The path of the side file on which each open connection holds a shared lock.
QString connectionLockFileOf(const QString& databasePath);
/// Locks all connections out of an SQLite file, even one too damaged to open. Null if a connection is open.
LockHandle tryToHoldFile(const QString& databasePath);

/// Both are null if the lock is already held. What a lock's file contains, or who left it, does not matter.
LockHandle tryFileLock(const QString& folder, const QString& name);
/// Also null if the folder cannot be opened.
LockHandle tryFolderLock(const QString& folder);

} // namespace billhook::store
