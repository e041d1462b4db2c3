#pragma once

#include "store/drivers/dialect.h"

#include <QFile>

// How the programs that share a folder take turns. The system frees each lock when its program ends.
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

/// Each connection holds a shared lock on it.
QString usersFileOf(const QString& databasePath);
/// Keeps every connection from an SQLite file, even one too damaged to open. Empty if one is open.
LockHandle tryToHoldFile(const QString& databasePath);

/// Empty while another holds it.
LockHandle tryFileLock(const QString& folder, const QString& name);

} // namespace billhook::store
