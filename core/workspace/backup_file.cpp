#include "workspace/backup_file.h"

#include "store/copy.h"
#include "store/journal.h"
#include "store/privacy/purged.h"
#include "workspace/private_files.h"
#include "workspace/staging_folder.h"

#include <QSysInfo>

namespace billhook {

store::Backup writeBackup(store::Database& db, const QString& path)
{
    const QString whole = QFileInfo(path).absoluteFilePath();
    if (QFileInfo::exists(whole))
        throw Error(Text::tr("%1 already exists. Choose another name.").arg(whole));
    if (const QFileInfo folder(QFileInfo(whole).path()); !folder.isDir() || !folder.isWritable())
        throw Error(Text::tr("Cannot create %1: its folder is not one that you can write to.").arg(whole));
    const StagingFolder staging(QFileInfo(whole).path());
    const QString part = staging.pathOf("backup.sqlite");
    createPrivateFile(part);
    store::copyToFile(db, part);

    store::Backup backup;
    {
        store::Database copy({part}, db.mode(), crypto::plainSealer());
        if (const QString damage = copy.dialect().damage(); !damage.isEmpty())
            throw store::StorageError(Text::tr("its copy is damaged (%1)").arg(damage));
        backup = describeBackup(copy, whole);
    }
    backup.at = fromUnix(QFileInfo(part).lastModified().toSecsSinceEpoch());
    moveDatabaseFiles(part, whole);
    return backup;
}

store::Backup describeBackup(store::Database& db, const QString& path)
{
    const bool canHavePurges = db.dialect().tables().contains("purges");
    return {.path = path,
            .computer = QSysInfo::machineHostName(),
            .lastSeq = store::lastSeq(db),
            .lastPurge = canHavePurges ? store::purgedCustomers(db).size() : 0};
}

void removeUnfinishedCopies(const Workspace& workspace)
{
    removeAbandonedStaging(workspace.folder());
    removeAbandonedStaging(workspace.pathOf("backups"));
    removeAbandonedStaging(workspace.folder(), "restoring-"); // as earlier versions named them
}

QString ownBackupPath(const Workspace& workspace, const QString& name)
{
    const QString folder = workspace.pathOf("backups");
    makePrivateFolder(folder);
    QString path = QString("%1/%2.sqlite").arg(folder, name);
    for (int number = 2; QFileInfo::exists(path); ++number)
        path = QString("%1/%2-%3.sqlite").arg(folder, name, QString::number(number));
    return path;
}

} // namespace billhook
