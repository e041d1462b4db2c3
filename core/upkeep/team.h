#pragma once

#include "workspace/workspace.h"

// How a workspace comes to be on PostgreSQL. Both wait for the server.
namespace billhook {

/// What is there already, for a teammate to take up. Empty if the schema holds no workspace.
std::optional<Workspace> planToJoin(const QString& folder, const store::Place& place);
/// Gives the teammate their folder. For the owner it also sets the grants anew.
Workspace join(const Workspace& planned);

/// Copies all of an SQLite workspace to the server that `team` is on, and only then switches over. Gives
/// where the old database is kept.
QString moveToServer(const Workspace& workspace, const Workspace& team, Instant now);

} // namespace billhook
