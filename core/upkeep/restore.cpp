#include "upkeep/restore.h"

#include "base/log.h"
#include "fixes/actions/purge.h"
#include "store/copy.h"
#include "store/drivers/file_locks.h"
#include "store/migrations.h"
#include "store/privacy/purged.h"
#include "store/sync_state.h"
#include "store/usage.h"
#include "sync/engine.h"
#include "upkeep/backup.h"
#include "workspace/data_key.h"
#include "workspace/private_files.h"

#include <QSysInfo>

namespace billhook {
namespace {

/// Beside the database, so that taking its place is a rename.
StagingFolder stagingIn(const QString& folder)
{
    makePrivateFolder(folder);
    return StagingFolder(folder);
}

/// What a restore must not lose of the database that it replaces.
struct Legacy {
    std::optional<Account> account{};
    std::optional<QStringList> purged{}; ///< Empty if they could not be read.
    QList<store::Backup> backups{};
    store::PurgeTraces traces{};
};

/// Damage is the usual reason to restore, so each part of the old database is read on its own. It goes by the
/// tables that are there, since the schema may be older or newer than this program's.
void salvage(store::Database* old, const char* table, const std::function<void()>& read)
{
    try {
        if (old && old->dialect().tables().contains(table))
            read();
    } catch (const Error& error) {
        logWorkaround(storeLog(), "Reading the database that is being replaced", error);
    }
}

Legacy legacyOf(store::Database* old)
{
    Legacy legacy;
    salvage(old, "settings", [&] { legacy.account = store::pinnedAccount(*old); });
    salvage(old, "journal", [&] {
        legacy.purged =
            old->dialect().tables().contains("purges") ? store::purgedCustomers(*old) : QStringList();
    });
    salvage(old, "purge_marks", [&] { legacy.traces = store::purgeTraces(*old); });
    salvage(old, "backups", [&] { legacy.backups = store::backups(*old); });
    return legacy;
}

/// Usage that waited in the backup may have been sent since. Only the old database can say that it was not.
void updateUnsentUsage(store::Database& db, store::Database* old)
{
    const Instant backedUp = store::lastKnownActivity(db);
    for (UsageReport& report : store::unsentUsage(db)) {
        std::optional<UsageReport> later;
        salvage(old, "usage_reports", [&] { later = store::findUsage(*old, report.id); });
        report.unsureSince = earliest(report.unsureSince, backedUp);
        store::updateUsage(db, later.value_or(report));
    }
}

std::unique_ptr<store::Database> openIfAble(const Workspace& workspace)
{
    try {
        return std::make_unique<store::Database>(workspace.place(), workspace.mode(), crypto::plainSealer());
    } catch (const store::StorageError& error) {
        logWorkaround(storeLog(), "Opening the database that is being replaced", error);
        return nullptr;
    }
}

} // namespace

Restore::Restore(const QString& backupPath, const QString& folder)
    : m_backupPath(QFileInfo(backupPath).absoluteFilePath()), m_folder(folder), m_staging(stagingIn(folder))
{
    if (!QFileInfo(m_backupPath).isFile())
        throw Error(Text::tr("There is no file %1.").arg(m_backupPath));
    // A database that a restore replaced can have its newest commits in a log beside it.
    for (const char* suffix : {"", "-wal"}) {
        QFile part(m_backupPath + suffix);
        if (part.exists() && !part.copy(copyPath() + suffix))
            throw Error(
                Text::tr("Cannot copy %1 into %2: %3").arg(part.fileName(), folder, part.errorString()));
        QFile::setPermissions(copyPath() + suffix, ownerOnly);
    }
    std::optional<store::Identity> identity;
    try {
        store::Database copy({copyPath()}, Mode::Test, crypto::plainSealer());
        identity = copy.dialect().damage().isEmpty() ? store::identityOf(copy) : std::nullopt;
    } catch (const store::OutdatedProgram&) {
        throw;
    } catch (const store::StorageError& error) {
        // The StorageError advises a restore, which would not help here.
        logWorkaround(storeLog(), "Opening the backup", error);
    }
    if (!identity)
        throw Error(Text::tr("%1 is not a Billhook backup, or it is damaged. Nothing was changed.")
                        .arg(m_backupPath));
    m_identity = *identity;
}

Workspace Restore::plan() const
{
    return Workspace::plan(m_folder, m_identity.mode,
                           {.isEncrypted = m_identity.isEncrypted(), .id = m_identity.id});
}

Restored Restore::into(const Workspace& workspace, Instant now, Allowed allowed)
{
    if (workspace.isReadOnly())
        throw store::ReadOnly();
    if (m_identity.mode != workspace.mode())
        throw Error(Text::tr("The backup holds %1 mode data, and this workspace is in %2 mode.")
                        .arg(nameOf(m_identity.mode), nameOf(workspace.mode())));
    requireKeyOf(m_identity, *workspace.sealer());
    // The oldest backups do not name their workspace.
    if (allowed == Allowed::OwnBackup && !m_identity.id.isEmpty() && m_identity.id != workspace.id())
        throw Error(Text::tr("%1 is a backup of another workspace, so nothing was changed. To replace this "
                             "workspace's data with it, add --from-other-workspace.")
                        .arg(m_backupPath));
    removeUnfinishedCopies(workspace);
    if (!Workspace::existsIn(workspace.folder()))
        workspace.establish([&] { intoFile(workspace, now); });
    else
        workspace.isTeam() ? intoServer(workspace, now) : intoFile(workspace, now);
    return m_result;
}

std::unique_ptr<store::Database> Restore::prepare(const Workspace& workspace, store::Database* old,
                                                  Instant now)
{
    const Legacy legacy = legacyOf(old);
    m_result.knowsOfPurges = legacy.purged.has_value();
    auto db =
        std::make_unique<store::Database>(store::Place{copyPath()}, workspace.mode(), workspace.sealer());
    if (const auto own = store::pinnedAccount(*db); own && legacy.account && own->id != legacy.account->id)
        throw Error(Text::tr("The backup is of the account %1, but this workspace mirrors %2.")
                        .arg(own->text(), legacy.account->text()));
    store::migrate(*db);

    // The journal's and the purges' numbers part ways here, so each copy counts as holding everyone.
    QList<store::Backup> backups = legacy.backups;
    for (const QString& path : {m_backupPath, m_result.replaced}) {
        if (!path.isEmpty() && std::ranges::count(backups, path, &store::Backup::path) == 0)
            backups << store::Backup{path, QSysInfo::machineHostName(), now};
    }
    db->write([&] {
        store::keepWorkspaceId(*db, workspace.id());
        updateUnsentUsage(*db, old);
        store::addPurgeTraces(*db, legacy.traces);
        for (const store::Backup& backup : std::as_const(backups))
            store::addBackup(*db,
                             {backup.path, backup.computer, backup.at, std::numeric_limits<qint64>::max()});
        logUpkeep(*db, "restore", Text::tr("restored a backup"), Text::tr("Restore %1").arg(m_backupPath),
                  now);
    });
    for (const QString& customerId : legacy.purged.value_or(QStringList())) {
        if (!store::isPurged(*db, customerId)) {
            purgeAgain(*db, customerId, billingTime(*db, now));
            m_result.purgedAgain << customerId;
        }
    }
    if (!m_result.purgedAgain.isEmpty())
        db->dialect().wipeFreeSpace();
    return db;
}

void Restore::intoFile(const Workspace& workspace, Instant now)
{
    const QString path = workspace.place().file;
    if (QFile::exists(path))
        m_result.replaced = ownBackupPath(workspace, "replaced");
    prepare(workspace, openIfAble(workspace).get(), now)->dialect().prepareNewDatabase();
    const store::LockHandle alone = store::tryToHoldFile(path);
    if (!alone)
        refuseWhileOpen();
    if (!m_result.replaced.isEmpty())
        moveDatabaseFiles(path, m_result.replaced);
    // All that can be left is the log of a database that was deleted.
    QFile::remove(path + "-wal");
    QFile::remove(path + "-shm");
    moveDatabaseFiles(copyPath(), path);
}

void Restore::intoServer(const Workspace& workspace, Instant now)
{
    store::Database db(workspace.place(), workspace.mode(), workspace.sealer());
    if (!db.dialect().tryLockExclusive())
        refuseWhileOpen();
    const bool isEmpty = store::schemaOf(db) == 0;
    if (!isEmpty && db.dialect().role() != store::Role::Owner)
        throw Refused(Refused::Because::Forbidden, Text::tr("Only the database's owner can restore it."));
    if (!isEmpty)
        m_result.replaced = ownBackupPath(workspace, "replaced");
    const std::unique_ptr<store::Database> copy = prepare(workspace, &db, now);
    if (isEmpty)
        store::beginWorkspace(db, workspace.id());
    const std::optional<store::Backup> kept =
        isEmpty ? std::nullopt : std::optional(writeBackup(db, m_result.replaced));
    db.write([&] {
        store::migrate(db);
        // So that a purge names this copy, even if the restore is killed now.
        if (kept)
            store::addBackup(db, *kept);
    });
    store::copyRows(*copy, db);
}

} // namespace billhook
