#include "selling/tokens.h"

#include "base/refused.h"
#include "billing/sales/selling.h"
#include "crypto/digest.h"
#include "crypto/jwt.h"
#include "store/settings.h"
#include "workspace/lock.h"

#include <QJsonArray>

namespace billhook {
namespace {

constexpr auto tokenAudience = "billing-platform";

[[noreturn]] void refuseSigning(const QString& message)
{
    throw Refused(Refused::Because::NotSetUp, message);
}

[[noreturn]] void refuseToken(const QString& message)
{
    throw Refused(Refused::Because::Unproven, message);
}

void makeSigningKey(store::Database& db, Keyring& keyring, const Proceed& proceed)
{
    // Two programs that each made one would refuse each other's tokens.
    WorkspaceLock lock(keyring.workspace(), tokenPrivateKey.key);
    if (!lock.waitWhile(proceed))
        refuseSigning(Text::tr("Another program is making the key that signs tokens."));
    const Secret secret = keyring.get(db, tokenPrivateKey, proceed);
    if (!secret.problem.isEmpty())
        refuseSigning(secret.problem);
    if (secret.value.isEmpty())
        keyring.put(db, tokenPrivateKey, crypto::RsaKey::generate().privatePem(), proceed);
}

crypto::RsaKey signingKey(store::Database& db, Keyring& keyring, const Proceed& proceed)
{
    const auto publicKey = keyring.rsaKey(db, tokenPublicKey, proceed);
    if (!publicKey && !keyring.rsaKey(db, tokenPrivateKey, proceed))
        makeSigningKey(db, keyring, proceed);
    const auto key = keyring.rsaKey(db, tokenPrivateKey, proceed);
    if (!key || !key->isPrivate() || (publicKey && !key->matches(*publicKey)))
        refuseSigning(Text::tr("To issue tokens, %1 must be the private half of %2.")
                          .arg(tokenPrivateKey.variable, tokenPublicKey.variable));
    return *key;
}

} // namespace

QString issueToken(store::Database& db, Keyring& keyring, const Claims& claims, Instant now,
                   const Proceed& proceed)
{
    requireExactUserId(claims.user.id);
    QJsonObject json{{"aud", tokenAudience},
                     {"iat", toUnix(now)},
                     {"exp", toUnix(now + tokenLifetime)},
                     {"sub", claims.isAdmin ? "admin" : claims.user.id},
                     {"app_id", claims.user.appId}};
    if (claims.isAdmin)
        json["role"] = "admin";
    if (!claims.email.isEmpty())
        json["email"] = claims.email;
    return crypto::signJwt(json, signingKey(db, keyring, proceed));
}

Claims readToken(store::Database& db, Keyring& keyring, const QByteArray& token, Instant now,
                 const Proceed& proceed)
{
    auto key = keyring.rsaKey(db, tokenPublicKey, proceed);
    if (!key)
        key = keyring.rsaKey(db, tokenPrivateKey, proceed);
    const std::optional<QJsonObject> json = key ? crypto::verifiedClaims(token, *key) : std::nullopt;
    if (!json)
        refuseToken(Text::tr("The token is not an RS256 JWT signed with this server's key."));

    const QJsonValue audience = json->value(u"aud");
    const auto seconds = static_cast<double>(toUnix(now));
    if (audience != tokenAudience && !audience.toArray().contains(tokenAudience))
        refuseToken(Text::tr("The token's aud must be %1.").arg(tokenAudience));
    if (json->value(u"exp").toDouble() <= seconds)
        refuseToken(Text::tr("The token has expired, or has no exp."));
    // An `exp` in milliseconds would never pass.
    if (json->value(u"exp").toDouble() > static_cast<double>(toUnix(now + std::chrono::days(1))))
        refuseToken(Text::tr("The token's exp must be in seconds, and within a day."));
    if (json->value(u"nbf").toDouble() > seconds)
        refuseToken(Text::tr("The token is not valid yet."));

    Claims claims{{json->value(u"app_id").toString(), json->value(u"sub").toString()},
                  json->value(u"email").toString().trimmed(),
                  json->value(u"role") == "admin"};
    if (!claims.isAdmin
        && (claims.user.appId.isEmpty() || claims.user.id.isEmpty() || claims.user.id.size() > longestUserId))
        refuseToken(
            Text::tr("The token needs an app_id, and a sub of up to %1 characters.").arg(longestUserId));
    if (claims.user.id != claims.user.id.trimmed())
        refuseToken(Text::tr("The token's sub must not begin or end with a space."));
    if (!claims.email.isEmpty() && !looksLikeEmail(claims.email))
        refuseToken(Text::tr("The token's email is not an email address."));
    const auto expires = static_cast<qint64>(json->value(u"exp").toDouble());
    claims.issuedAt =
        std::min(now, fromUnix(json->value(u"iat").toInteger(toUnix(fromUnix(expires) - tokenLifetime))));
    return claims;
}

QString rotateAppSecret(store::Database& db, Keyring& keyring, const QString& appId, const Proceed& proceed)
{
    const SecretName name = appSecret(requireApp(store::loadApps(db), appId).id);
    const Secret old = keyring.get(db, name, proceed);
    if (old.source == Secret::Source::Variable || old.source == Secret::Source::Demo)
        throw Error(Text::tr("This secret cannot be changed here.") + ' ' + whereItIs(old.source, name));
    QString secret = "bhs_" + crypto::randomBytes(32).toHex();
    keyring.put(db, name, secret, proceed);
    return secret;
}

} // namespace billhook
