#pragma once

#include "workspace/secrets.h"

// Workspaces together with the secrets that open them. These are for the thread that has the event loop.
namespace billhook {

bool needsUnlocking(const Workspace& workspace);
/// With what the keychain holds for it. It never fails: `connect` says what is missing.
QFuture<Workspace> unlocked(const Workspace& workspace);
/// The same, and read-only if its database lets this user only look.
QFuture<Workspace> unlockedInRole(const Workspace& workspace);

/// Finishes a plan. A new data key goes to the keychain first, unless the variable gives one.
QFuture<Workspace> established(const Workspace& planned);

/// For recovery, and for teammates. Fails if the workspace is not encrypted, or the key is not its own.
QFuture<QString> exportDataKey(const Workspace& workspace);
/// Puts it in the keychain, if it opens this workspace.
QFuture<void> importDataKey(const Workspace& workspace, const QString& key);

} // namespace billhook
