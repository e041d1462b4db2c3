#include "store/identity.h"
#include "store/migrations.h"
#include "store/mirrored_kinds.h"
#include "workspace/backup_file.h"
#include "workspace/data_key.h"
#include "workspace/lock.h"
#include "workspace/private_files.h"
#include "workspace/secrets.h"

// The part of Workspace that opens its database.
namespace billhook {
namespace {

QString overridden(const SecretName& name, const QString& stored)
{
    const QString value = qEnvironmentVariable(qPrintable(name.variable));
    return value.isEmpty() ? stored : value;
}

void bringUpToDate(const Workspace& workspace, store::Database& db)
{
    if (workspace.isReadOnly())
        throw Error(Text::tr("This workspace is from an older Billhook. Open it once without --read-only."));
    if (db.dialect().role() != store::Role::Owner)
        throw Error(
            Text::tr("This workspace is from an older Billhook. Its owner must open it once with this one."));
    WorkspaceLock migrating(db, "migrate");
    migrating.waitWhile([] { return true; });
    const qint64 schema = store::schemaOf(db);
    if (schema == store::newestSchema())
        return;
    const store::Backup backup = writeBackup(db, ownBackupPath(workspace, QString("schema-%1").arg(schema)));
    try {
        db.write([&] {
            store::migrate(db);
            store::keepWorkspaceId(db, workspace.id());
            store::addBackup(db, backup);
        });
    } catch (const Error&) {
        QFile::remove(backup.path); // nothing has changed, and each try would leave one more
        throw;
    }
    if (schema < store::firstToSealRowFindings && workspace.isEncrypted()
        && db.any("SELECT 1 FROM row_findings"))
        db.dialect().wipeFreeSpace();
    // The first builds left some of these for others to read.
    for (const QFileInfo& file :
         QDir(workspace.folder()).entryInfoList({"workspace.json", "billhook.sqlite*"}, QDir::Files))
        QFile::setPermissions(file.filePath(), ownerOnly);
}

} // namespace

store::Place Workspace::place() const
{
    if (isTeam())
        return {.server = m_server, .password = overridden(databasePassword(m_server), m_keys.password)};
    return {pathOf("billhook.sqlite")};
}

std::shared_ptr<const crypto::Sealer> Workspace::sealer() const
{
    if (!m_isEncrypted)
        return crypto::plainSealer();
    const QString key = overridden(dataKey, m_keys.dataKey);
    if (key.isEmpty())
        throw Error(
            Text::tr("This workspace is encrypted, and its key is not on this computer.") + ' '
            + (m_keys.problem.isEmpty()
                   ? Text::tr("Enter the recovery key in Settings or with `billhook-cli key import`, or set "
                              "the variable %1.")
                         .arg(dataKey.variable)
                   : m_keys.problem));
    return sealerFor(key);
}

std::unique_ptr<store::Database> Workspace::connect() const
{
    auto db = std::make_unique<store::Database>(place(), m_mode, sealer());
    const std::optional<store::Identity> identity = store::identityOf(*db);
    if (!identity)
        throw store::StorageError(Text::tr("it is empty. `billhook-cli restore` brings back a backup."));
    if (identity->mode != m_mode)
        throw Error(Text::tr("This database holds %1 mode data, but the workspace's settings say %2.")
                        .arg(nameOf(identity->mode), nameOf(m_mode)));
    requireKeyOf(*identity, db->sealer());
    if (store::schemaOf(*db) < store::newestSchema())
        bringUpToDate(*this, *db);
    store::requireKnownKinds(*db);
    db->checkBeforeWriting(store::requireCurrentProgram);
    if (m_isReadOnly || db->dialect().role() == store::Role::Viewer)
        db->makeReadOnly();
    else
        removeUnfinishedCopies(*this);
    return db;
}

} // namespace billhook
