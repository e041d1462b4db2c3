#pragma once

#include "crypto/rsa_key.h"

#include <QJsonObject>

// Signs and verifies JSON Web Tokens, with RS256 only. Checking the claims is up to the caller.
namespace billhook::crypto {

QByteArray signJwt(const QJsonObject& claims, const RsaKey& key);
/// Empty unless `key` signed the token. Nothing in the token is parsed before the signature is verified.
std::optional<QJsonObject> verifiedClaims(const QByteArray& token, const RsaKey& key);

} // namespace billhook::crypto
