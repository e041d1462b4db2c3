#pragma once

#include "workspace/workspace.h"

#include <QFuture>

// Secrets live in the system keychain or in an environment variable, and nowhere else.
namespace billhook {

struct SecretName {
    QString key{};
    QString variable{}; ///< Overrides the keychain.
    /// The demo's fixed value, if any. The demo guards nothing real, so it needs no keychain.
    QString inDemo{};
};

inline const SecretName stripeKey{"stripe_key", "STRIPE_SECRET_KEY", "sk_test_demo"};
inline const SecretName webhookSecret{"webhook_secret", "STRIPE_WEBHOOK_SECRET", "whsec_demo"};
inline const SecretName tokenPrivateKey{"token_private_key", "PLATFORM_JWT_PRIVATE_KEY"};
inline const SecretName tokenPublicKey{"token_public_key", "PLATFORM_JWT_PUBLIC_KEY"};
inline const SecretName dataKey{"data_key", "BILLHOOK_DATA_KEY"};
/// The password of the user in `server`. Kept per user, since teammates share a workspace's id.
SecretName databasePassword(const QUrl& server);
/// What an app's server signs its requests with.
SecretName appSecret(const QString& appId);
/// The password of the PostgreSQL database with the app's own users.
SecretName usersPassword(const QString& appId);

/// The secret that signs the events forwarded to a stored endpoint, if the endpoint has its own.
SecretName endpointSecret(qint64 endpointId);
/// The variable with the signing secret for an endpoint that is given on a command line.
constexpr auto forwardSecretVariable = "BILLHOOK_FORWARD_SECRET";

struct Secret {
    enum class Source { None, Variable, Keychain, Demo };

    QString value{};
    Source source = Source::None;
    QString problem{}; ///< Why the keychain could not be asked, and what to do instead.
};

/// A sentence that says where a secret comes from. Only for a secret that is set.
QString whereItIs(Secret::Source source, const SecretName& name);

/// readSecret(), readKeychain() and storeSecret() need a running event loop on the calling thread.
QFuture<Secret> readSecret(const Workspace& workspace, const SecretName& name);
/// What the keychain holds, even if a variable overrides it.
QFuture<Secret> readKeychain(const Workspace& workspace, const SecretName& name);
/// An empty value removes the secret. Without a keychain it fails with an Error that names the variable.
QFuture<void> storeSecret(const Workspace& workspace, const SecretName& name, const QString& value);

} // namespace billhook
