#pragma once

#include "billing/apps.h"
#include "store/database.h"

namespace billhook::store {

/// For use within the store.
std::optional<QString> setting(Database& db, const QString& name);
void setSetting(Database& db, const QString& name, const QString& value);

/// Tells programs that hold secrets in memory when to ask the keychain again.
qint64 secretsRevision(Database& db);
void noteSecretsChanged(Database& db);

/// When creating a customer for a user last failed, perhaps after Stripe had created it. `digest` identifies
/// the user.
MaybeInstant failedCreation(Database& db, const QString& digest);
void noteFailedCreation(Database& db, const QString& digest, Instant triedAt);

/// The apps as they were written. The rules need resolvedApps().
Apps loadApps(Database& db);
/// The metadata keys that name a user in any app.
QStringList everyUserKey(Database& db);
void saveApps(Database& db, const Apps& apps);

} // namespace billhook::store
