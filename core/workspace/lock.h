#pragma once

#include "workspace/workspace.h"

namespace billhook {

/// A named lock across a workspace's threads and programs. Held until the object or its process ends.
class WorkspaceLock {
public:
    /// A team-wide lock, not acquired yet. `name` may be any text. Must not outlive `db`.
    WorkspaceLock(store::Database& db, const QString& name);
    /// A lock for this computer only.
    WorkspaceLock(const Workspace& workspace, const QString& name);

    /// tryFor() and waitWhile() return whether the lock is now held. They throw an Error if locking is
    /// impossible, as in a folder that cannot be written to.
    bool tryFor(std::chrono::milliseconds timeout);
    bool waitWhile(const std::function<bool()>& proceed);

private:
    std::function<store::LockHandle()> m_take;
    store::LockHandle m_held;
};

} // namespace billhook
