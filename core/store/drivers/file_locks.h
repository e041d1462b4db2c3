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

/// The path of the side file on which each open connection holds a shared lock.
QString connectionLockFileOf(const QString& databasePath);
/// Locks all connections out of an SQLite file, even one too damaged to open. Null if a connection is open.
LockHandle tryToHoldFile(const QString& databasePath);

/// Null if the lock is already held.
LockHandle tryFileLock(const QString& folder, const QString& name);

} // namespace billhook::store
