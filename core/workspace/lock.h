#pragma once

#include "workspace/workspace.h"

#include <QLockFile>

namespace billhook {

/// Held by one thread of one of the programs that share a workspace, until the object or its process ends.
class WorkspaceLock {
public:
    /// Not held yet. `name` may be any text.
    WorkspaceLock(const Workspace& workspace, const QString& name);

    /// Both give whether it is now held. They throw an Error if the folder cannot take a lock.
    bool tryFor(std::chrono::milliseconds patience);
    bool waitWhile(const std::function<bool()>& proceed);

private:
    QString m_folder;
    QLockFile m_file;
};

} // namespace billhook
