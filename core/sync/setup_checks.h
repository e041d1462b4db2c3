#pragma once

#include "billing/apps.h"
#include "sync/doctor.h"
#include "sync/permissions.h"

// The checks of `doctor` that depend on how the workspace is used.
namespace billhook {

/// Whether it is connected to an account, and no webhook has come or been refused for 30 days.
/// `hasKey` counts as connected before the first sync.
bool onlySyncs(store::Database& db, bool hasKey, Instant realTime);
/// What to say of the signing secret in such a workspace.
QString noSecretNeeded();

Check checkApps(const Apps& apps);
/// Whether checkout would sell without the tax that the account has been charging.
Check checkTax(store::Database& db, const Apps& apps);
Check checkSigningSecret(const Secret& secret, bool isSyncOnly);
Check checkPermissions(const QList<MissingPermission>& missing);

} // namespace billhook
