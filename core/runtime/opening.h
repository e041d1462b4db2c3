#pragma once

#include "workspace/secrets.h"

// Loads and stores the secrets that open a workspace. Call these on the thread that has the event loop.
namespace billhook {

bool needsUnlocking(const Workspace& workspace);
/// Returns the workspace with its keychain secrets. Never fails: `connect` reports what is missing.
QFuture<Workspace> unlocked(const Workspace& workspace);
/// Like unlocked(), but the workspace is read-only if this user's database role is.
QFuture<Workspace> unlockedInRole(const Workspace& workspace);

/// Creates a planned workspace. First stores a new data key in the keychain, unless the environment has one.
QFuture<Workspace> createWorkspace(const Workspace& planned);

/// For recovery, and for teammates. Fails if the workspace is not encrypted, or the key does not open it.
QFuture<QString> exportDataKey(const Workspace& workspace);
/// Stores the key in the keychain, if it opens this workspace.
QFuture<void> importDataKey(const Workspace& workspace, const QString& key);

} // namespace billhook
