#pragma once

#include "store/identity.h"
#include "workspace/staging_folder.h"
#include "workspace/workspace.h"

namespace billhook {

struct Restored {
    QString replaced{};        ///< Where the database that was there is kept, if there was one.
    QStringList purgedAgain{}; ///< The customers who were purged after the backup was made.
    bool knowsOfPurges = true; ///< False if the replaced database's purges could not be read.
};

/// Prepares a private copy of a backup, and only then replaces the database with it. The backup itself is
/// never changed.
class Restore {
public:
    enum class Allowed { OwnBackup, AnyWorkspace };

    /// Throws an Error for a file that is not a backup, is damaged, or is from a newer Billhook.
    Restore(const QString& backupPath, const QString& folder);

    bool isEncrypted() const { return m_identity.isEncrypted(); }
    /// Plans a workspace like the one that the backup came from, for a folder that has none yet.
    Workspace plan() const;
    /// Throws an Error, and changes nothing, if the backup is of another mode, account or key, if it is of
    /// another workspace and `allowed` does not say so, or if a program has the workspace open.
    Restored into(const Workspace& workspace, Instant now, Allowed allowed = Allowed::OwnBackup);

private:
    QString copyPath() const { return m_staging.pathOf("restoring.sqlite"); }
    std::unique_ptr<store::Database> prepare(const Workspace& workspace, store::Database* old, Instant now);
    void intoFile(const Workspace& workspace, Instant now);
    void intoServer(const Workspace& workspace, Instant now);

    QString m_backupPath;
    QString m_folder;
    StagingFolder m_staging;
    store::Identity m_identity;
    Restored m_result;
};

} // namespace billhook
