#pragma once

#include "workspace/workspace.h"

// Joining a workspace on PostgreSQL, and moving one there. These functions block on the server.
namespace billhook {

/// Plans the workspace that is already in that schema, for a teammate to join. Empty if there is none.
std::optional<Workspace> planToJoin(const QString& folder, const store::Place& place);
/// Creates the teammate's workspace folder. For the owner, it also reapplies the database privileges.
Workspace join(const Workspace& planned);

/// Copies all of an SQLite workspace to the server that `team` is on, and only then switches over. Returns
/// where the old database is kept.
QString moveToServer(const Workspace& workspace, const Workspace& team, Instant now);

} // namespace billhook
