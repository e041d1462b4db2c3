#pragma once

#include "workspace/workspace.h"

#include <QFuture>

// Secrets live in the system keychain or in a variable, and nowhere else.
namespace billhook {

struct SecretName {
    const char* key;
    const char* variable; ///< Overrides the keychain.
    const char* inDemo;   ///< The demo guards nothing real, so it needs neither.
};

constexpr SecretName stripeKey{"stripe_key", "STRIPE_SECRET_KEY", "sk_test_demo"};
constexpr SecretName webhookSecret{"webhook_secret", "STRIPE_WEBHOOK_SECRET", "whsec_demo"};

struct Secret {
    enum class Source { None, Variable, Keychain, Demo };

    QString value{};
    Source source = Source::None;
    QString problem{}; ///< Why the keychain could not be asked, and what to do instead.
};

/// A sentence, for a secret that is set.
QString whereItIs(Secret::Source source, SecretName name);

/// These need a running event loop on the calling thread.
QFuture<Secret> readSecret(const Workspace& workspace, SecretName name);
/// What the keychain holds, even if a variable overrides it.
QFuture<Secret> readKeychain(const Workspace& workspace, SecretName name);
/// An empty value removes the secret. Without a keychain it fails with an Error that names the variable.
QFuture<void> storeSecret(const Workspace& workspace, SecretName name, const QString& value);

} // namespace billhook
