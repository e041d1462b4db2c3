#pragma once

#include "store/drivers/dialect.h"

#include <QTemporaryDir>

namespace billhook {

inline const QString stagingPrefix = "billhook-unfinished-";

/// A private folder for a copy of the database that is not finished yet. It goes with the object, or, if its
/// program is killed, with the next removeAbandonedStaging().
class StagingFolder {
public:
    /// Makes it inside `parent`, so that a finished file can be renamed into place. Throws an Error.
    explicit StagingFolder(const QString& parent);

    QString pathOf(const QString& fileName) const { return m_folder->filePath(fileName); }

private:
    store::LockHandle m_lock;
    std::unique_ptr<QTemporaryDir> m_folder;
};

/// Removes the staging folders in `parent` whose program has ended. They hold personal data that no purge
/// would reach.
void removeAbandonedStaging(const QString& parent, const QString& prefix = stagingPrefix);

} // namespace billhook
