#pragma once

#include "workspace/workspace.h"

#include <QFuture>

// Secrets live in the system keychain or in a variable, and nowhere else.
namespace billhook {

struct SecretName {
    const char* key;
    const char* variable; ///< Overrides the keychain.
};

constexpr SecretName webhookSecret{"webhook_secret", "STRIPE_WEBHOOK_SECRET"};

struct Secret {
    enum class Source { None, Variable, Keychain };

    QString value{};
    Source source = Source::None;
    QString problem{}; ///< Why the keychain could not be asked, and what to do instead.
};

/// Both need a running event loop on the calling thread.
QFuture<Secret> readSecret(const Workspace& workspace, SecretName name);
/// An empty value removes the secret. Without a keychain it fails with an Error that names the variable.
QFuture<void> storeSecret(const Workspace& workspace, SecretName name, const QString& value);

} // namespace billhook
