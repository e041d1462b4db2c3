#pragma once

#include "billing/apps_edit.h"
#include "mirror/apps/env_app.h"
#include "workspace/workspace.h"

namespace billhook {

struct EnvImport {
    App app{};
    AppsEdit edit{};
    QList<SkippedVariable> skipped{};
    QStringList storedSecrets{}; ///< By name.
};

/// Makes or updates an app from its `.env`, and puts the Stripe secrets in it into the keychain.
/// A mistake is an Error that changes nothing. It runs an event loop while the keychain answers.
EnvImport importEnvFile(const Workspace& workspace, store::Database& db, const QString& path,
                        const QString& appId, const QMap<QString, QString>& tiers);

} // namespace billhook
