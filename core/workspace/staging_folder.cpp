#include "workspace/staging_folder.h"

#include "base/log.h"
#include "store/drivers/file_locks.h"

#include <QDir>

namespace billhook {

StagingFolder::StagingFolder(const QString& parent)
{
    removeAbandonedStaging(parent);
    // Another program may take a new folder for abandoned, in the moment before it is locked.
    while (!m_lock) {
        m_folder = std::make_unique<QTemporaryDir>(QDir(parent).absoluteFilePath(stagingPrefix + "XXXXXX"));
        if (!m_folder->isValid())
            throw Error(Text::tr("Cannot write to %1: %2").arg(parent, m_folder->errorString()));
        m_lock = store::tryFolderLock(m_folder->path());
    }
}

void removeAbandonedStaging(const QString& parent, const QString& prefix)
{
    for (const QFileInfo& folder :
         QDir(parent).entryInfoList({prefix + "??????"}, QDir::Dirs | QDir::NoSymLinks)) {
        const store::LockHandle lock = store::tryFolderLock(folder.filePath());
        if (lock && !QDir(folder.filePath()).removeRecursively())
            logFailure(storeLog(), "Removing an unfinished copy", folder.filePath());
    }
}

} // namespace billhook
