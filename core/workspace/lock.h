#pragma once

#include "workspace/workspace.h"

namespace billhook {

/// Held by one thread of one of the programs that share a workspace, until the object or its process ends.
class WorkspaceLock {
public:
    /// Not held yet. `name` may be any text. It holds on every computer of a team, and must end before `db`.
    WorkspaceLock(store::Database& db, const QString& name);
    /// For what only this computer has.
    WorkspaceLock(const Workspace& workspace, const QString& name);

    /// Both give whether it is now held. They throw an Error if no lock can be taken there.
    bool tryFor(std::chrono::milliseconds timeout);
    bool waitWhile(const std::function<bool()>& proceed);

private:
    std::function<store::LockHandle()> m_take;
    store::LockHandle m_held;
};

} // namespace billhook
