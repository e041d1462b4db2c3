#include "upkeep/team.h"

#include "store/copy.h"
#include "store/identity.h"
#include "store/migrations.h"
#include "upkeep/backup.h"
#include "workspace/private_files.h"

namespace billhook {

std::optional<Workspace> planToJoin(const QString& folder, const store::Place& place)
{
    store::Database db(place, Mode::Test, crypto::plainSealer());
    const std::optional<store::Identity> identity = store::identityOf(db);
    if (!identity)
        return std::nullopt;
    return Workspace::plan(
               folder, identity->mode,
               {.isEncrypted = identity->isEncrypted(), .server = place.server, .id = identity->id})
        .with({.password = place.password});
}

Workspace join(const Workspace& planned)
{
    return planned.establish([&] {
        store::Database db(planned.place(), planned.mode(), crypto::plainSealer());
        if (db.dialect().role() == store::Role::Owner && store::schemaOf(db) == store::newestSchema())
            db.write([&] { db.dialect().guard(); });
    });
}

QString moveToServer(const Workspace& workspace, const Workspace& team, Instant now)
{
    if (workspace.isReadOnly())
        throw store::ReadOnly();
    if (workspace.isTeam() || workspace.isDemo())
        throw Error(workspace.isTeam() ? Text::tr("This workspace is on PostgreSQL already.")
                                       : Text::tr("The demo stays on this computer, with its sandbox."));
    std::unique_ptr<store::Database> from = workspace.connect();
    // Otherwise another program could acknowledge an event that the copy misses.
    if (!from->dialect().tryLockExclusive())
        refuseWhileOpen();

    store::Database to(team.place(), team.mode(), team.sealer());
    if (store::identityOf(to))
        throw Error(
            Text::tr("That database already has a workspace in the schema %1. Choose another, with ?schema=.")
                .arg(team.place().schema()));
    store::Backup old = describeBackup(*from, ownBackupPath(workspace, "moved"));
    old.at = now;
    to.write([&] {
        store::beginWorkspace(to, workspace.id());
        store::copyRows(*from, to);
        store::addBackup(to, old);
        logUpkeep(to, "move", Text::tr("moved the workspace"), Text::tr("Move the workspace to PostgreSQL"),
                  now);
    });
    team.saveSettings();
    from.reset();
    moveDatabaseFiles(workspace.place().file, old.path);
    return old.path;
}

} // namespace billhook
