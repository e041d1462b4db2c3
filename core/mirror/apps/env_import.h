#pragma once

#include "billing/apps_edit.h"
#include "mirror/apps/env_app.h"
#include "workspace/workspace.h"

namespace billhook {

struct EnvImport {
    App app{};
    AppsEdit edit{};
    QList<SkippedVariable> skipped{};
    QStringList storedSecrets{}; ///< The secrets' names.
};

/// Creates or updates an app from its `.env`, and puts the file's Stripe secrets into the keychain. For
/// invalid input, throws an Error and changes nothing. Runs an event loop while waiting for the keychain.
EnvImport importEnvFile(const Workspace& workspace, store::Database& db, const QString& path,
                        const QString& appId, const QMap<QString, QString>& tiers);

} // namespace billhook
