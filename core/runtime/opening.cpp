#include "runtime/opening.h"

#include "base/log.h"
#include "runtime/threads/and_then.h"
#include "workspace/data_key.h"

namespace billhook {
namespace {

template <class T>
QFuture<T> ready(T value)
{
    return QtFuture::makeReadyFuture(std::move(value));
}

QFuture<Secret> readIf(bool isNeeded, const Workspace& workspace, const SecretName& name)
{
    return isNeeded ? readSecret(workspace, name) : ready(Secret());
}

/// Needs no key of the workspace's own.
bool requireOpensWith(const Workspace& workspace, const QString& key)
{
    if (!workspace.isEncrypted())
        throw Error(Text::tr("This workspace is not encrypted, so it has no key."));
    store::Database db(workspace.place(), workspace.mode(), sealerFor(key));
    if (const std::optional<store::Identity> identity = store::identityOf(db))
        requireKeyOf(*identity, db.sealer());
    return true;
}

} // namespace

bool needsUnlocking(const Workspace& workspace)
{
    return workspace.isEncrypted() || workspace.isTeam();
}

QFuture<Workspace> unlocked(const Workspace& workspace)
{
    return andThen<Workspace>(readIf(workspace.isEncrypted(), workspace, dataKey), [=](const Secret& key) {
        // With no password, the server may still know this user in some other way.
        return andThen<Workspace>(readIf(workspace.isTeam(), workspace, databasePassword(workspace.server())),
                                  [=](const Secret& password) {
                                      return ready(workspace.with({key.value, password.value, key.problem}));
                                  });
    });
}

QFuture<Workspace> unlockedInRole(const Workspace& workspace)
{
    return andThen<Workspace>(unlocked(workspace), [](const Workspace& open) {
        return inBackground([open] {
            try {
                return open.isTeam() && open.connect()->isReadOnly() ? open.readOnly() : open;
            } catch (const Error& error) {
                logWorkaround(storeLog(), "Asking for the database role", error);
                return open; // its pages say what is wrong, until it is mended
            }
        });
    });
}

QFuture<Workspace> createWorkspace(const Workspace& planned)
{
    const auto establish = [](const Workspace& workspace) {
        return inBackground([workspace] { return workspace.establish(); });
    };
    if (!planned.isEncrypted() || !qEnvironmentVariableIsEmpty(qPrintable(dataKey.variable)))
        return establish(planned);
    const Workspace keyed = planned.with({newDataKey(), planned.keys().password});
    return andThen<Workspace>(storeSecret(keyed, dataKey, keyed.keys().dataKey),
                              [=] { return establish(keyed); });
}

QFuture<QString> exportDataKey(const Workspace& workspace)
{
    return inBackground([workspace] {
        workspace.sealer(); // says where a missing key belongs
        try {
            requireOpensWith(workspace, workspace.keys().dataKey);
        } catch (const store::StorageError& error) {
            // With the database gone, the key is needed most.
            logWorkaround(storeLog(), "Checking the data key", error);
        }
        return workspace.keys().dataKey;
    });
}

QFuture<void> importDataKey(const Workspace& workspace, const QString& key)
{
    return andThen<void>(inBackground([=] { return requireOpensWith(workspace, key); }),
                         [=](bool) { return storeSecret(workspace, dataKey, key.trimmed()); });
}

} // namespace billhook
