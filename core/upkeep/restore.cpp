#include "upkeep/restore.h"

#include "base/log.h"
#include "fixes/actions/purge.h"
#include "store/copy.h"
#include "store/drivers/file_locks.h"
#include "store/migrations.h"
#include "store/purged.h"
#include "store/sync_state.h"
#include "sync/engine.h"
#include "upkeep/backup.h"
#include "workspace/data_key.h"
#include "workspace/private_files.h"

#include <QSysInfo>

namespace billhook {
namespace {

constexpr qint64 firstSchemaWithPurges = 6;

/// Beside the database, so that taking its place is a rename.
QString stagingPatternIn(const QString& folder)
{
    makePrivateFolder(folder);
    return QDir(folder).absoluteFilePath("restoring-XXXXXX");
}

/// What a restore must not lose of the database that it replaces.
struct Legacy {
    std::optional<Account> account{};
    QStringList purged{};
    QList<store::Backup> backups{};
    store::PurgeTraces traces{};
};

std::optional<Legacy> legacyOf(store::Database* old)
{
    try {
        if (!old || store::schemaOf(*old) == 0)
            return std::nullopt;
        if (store::schemaOf(*old) < firstSchemaWithPurges)
            return Legacy{store::pinnedAccount(*old)};
        return Legacy{store::pinnedAccount(*old), store::purgedCustomers(*old), store::backups(*old),
                      store::purgeTraces(*old)};
    } catch (const Error& error) {
        logWorkaround(storeLog(), "Reading the database that is being replaced", error);
        return std::nullopt; // damage is the usual reason to restore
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
    : m_backupPath(QFileInfo(backupPath).absoluteFilePath()),
      m_folder(folder),
      m_staging(stagingPatternIn(folder))
{
    if (!QFileInfo(m_backupPath).isFile())
        throw Error(Text::tr("There is no file %1.").arg(m_backupPath));
    // A database that a restore replaced can have its newest commits in a log beside it.
    for (const char* suffix : {"", "-wal"}) {
        QFile part(m_backupPath + suffix);
        if (part.exists() && !(m_staging.isValid() && part.copy(copyPath() + suffix)))
            throw Error(
                Text::tr("Cannot copy %1 into %2: %3").arg(part.fileName(), folder, part.errorString()));
        QFile::setPermissions(copyPath() + suffix, ownerOnly);
    }
    std::optional<store::Identity> identity;
    try {
        store::Database copy({copyPath()}, Mode::Test, crypto::plainSealer());
        identity = copy.dialect().damage().isEmpty() ? store::identityOf(copy) : std::nullopt;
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

Restored Restore::into(const Workspace& workspace, Instant now)
{
    if (workspace.isReadOnly())
        throw store::ReadOnly();
    if (m_identity.mode != workspace.mode())
        throw Error(Text::tr("The backup holds %1 mode data, and this workspace is in %2 mode.")
                        .arg(nameOf(m_identity.mode), nameOf(workspace.mode())));
    requireKeyOf(m_identity, *workspace.sealer());
    if (!Workspace::existsIn(workspace.folder()))
        workspace.establish([&] { intoFile(workspace, now); });
    else
        workspace.isTeam() ? intoServer(workspace, now) : intoFile(workspace, now);
    return m_result;
}

std::unique_ptr<store::Database> Restore::prepare(const Workspace& workspace, store::Database* old,
                                                  Instant now)
{
    const std::optional<Legacy> known = legacyOf(old);
    const Legacy legacy = known.value_or(Legacy());
    m_result.knowsOfPurges = known.has_value();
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
        store::addPurgeTraces(*db, legacy.traces);
        for (const store::Backup& backup : std::as_const(backups))
            store::addBackup(*db,
                             {backup.path, backup.computer, backup.at, std::numeric_limits<qint64>::max()});
        logUpkeep(*db, "restore", Text::tr("restored a backup"), Text::tr("Restore %1").arg(m_backupPath),
                  now);
    });
    for (const QString& customerId : legacy.purged) {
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
    else
        writeBackup(db, m_result.replaced);
    store::migrate(db);
    store::copyRows(*copy, db);
}

} // namespace billhook
