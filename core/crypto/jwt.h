#pragma once

#include "crypto/rsa_key.h"

#include <QJsonObject>

// Only the signature of a JSON Web Token, and only RS256. What its claims mean is for the caller.
namespace billhook::crypto {

QByteArray signJwt(const QJsonObject& claims, const RsaKey& key);
/// Empty unless the key signed it. Nothing of it is parsed before that is known.
std::optional<QJsonObject> verifiedClaims(const QByteArray& token, const RsaKey& key);

} // namespace billhook::crypto
