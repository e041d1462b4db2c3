#pragma once

#include "store/database.h"

namespace billhook::store {

/// The workspace metadata stored in a database, so that a teammate or a restore can adopt it.
struct Identity {
    QString id{}; ///< Empty in the oldest workspaces, until they are migrated.
    Mode mode = Mode::Test;
    QByteArray keyCheck{}; ///< Empty unless the database is encrypted.

    bool isEncrypted() const { return !keyCheck.isEmpty(); }
    bool opensWith(const crypto::Sealer& sealer) const;
};

/// Needs no key. Empty if the database holds no workspace.
std::optional<Identity> identityOf(Database& db);
/// Sets up an empty database, in the connection's mode and for its sealer.
void beginWorkspace(Database& db, const QString& id);
void keepWorkspaceId(Database& db, const QString& id);

} // namespace billhook::store
