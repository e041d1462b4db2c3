#pragma once

#include "runtime/keyring.h"
#include "store/people.h"

// How callers of the billing API prove who they are.
namespace billhook {

constexpr std::chrono::minutes tokenLifetime(15);
/// Stripe's limit for `client_reference_id`.
constexpr qsizetype longestUserId = 200;

struct Claims {
    store::User user{}; ///< May be empty for an administrator.
    QString email{};
    bool isAdmin = false;
    Instant issuedAt{}; ///< Set only by readToken().
};

/// Makes the signing key on first use. The same claims and time give the same token.
QString issueToken(store::Database& db, Keyring& keyring, const Claims& claims, Instant now,
                   const Proceed& proceed);
/// Throws Refused for a token that is forged, expired, or meant for something else.
Claims readToken(store::Database& db, Keyring& keyring, const QByteArray& token, Instant now,
                 const Proceed& proceed);

/// Stores a new secret for the app's server, and returns it. The old one stops working at once.
QString rotateAppSecret(store::Database& db, Keyring& keyring, const QString& appId, const Proceed& proceed);

} // namespace billhook
