#include "crypto/jwt.h"

#include "crypto/digest.h"

#include <QCache>
#include <QJsonDocument>

#include <mutex>

namespace billhook::crypto {
namespace {

constexpr auto base64Url = QByteArray::Base64UrlEncoding | QByteArray::OmitTrailingEquals;

QByteArray partOf(const QJsonObject& json)
{
    return QJsonDocument(json).toJson(QJsonDocument::Compact).toBase64(base64Url);
}

QJsonObject jsonIn(const QByteArray& part)
{
    return QJsonDocument::fromJson(QByteArray::fromBase64(part, base64Url)).object();
}

std::optional<QJsonObject> checkedClaims(const QByteArray& token, const RsaKey& key)
{
    const QByteArrayList parts = token.split('.');
    const QByteArray signature = QByteArray::fromBase64(parts.last(), base64Url);
    if (parts.size() != 3 || signature.toBase64(base64Url) != parts.last()
        || !key.verifies(parts[0] + '.' + parts[1], signature))
        return std::nullopt;
    const QJsonObject header = jsonIn(parts[0]);
    return header[u"alg"] == "RS256" && !header.contains(u"crit") ? std::optional(jsonIn(parts[1]))
                                                                  : std::nullopt;
}

} // namespace

QByteArray signJwt(const QJsonObject& claims, const RsaKey& key)
{
    const QByteArray message = partOf({{"alg", "RS256"}, {"typ", "JWT"}}) + '.' + partOf(claims);
    return message + '.' + key.sign(message).toBase64(base64Url);
}

std::optional<QJsonObject> verifiedClaims(const QByteArray& token, const RsaKey& key)
{
    // A token comes with each of its user's requests, and checking it takes longer than most answers.
    constexpr qsizetype mostKeptBytes = 4 << 20;
    static QCache<QByteArray, std::pair<RsaKey, QJsonObject>> verified(mostKeptBytes);
    static std::mutex mutex;
    const QByteArray digest = sha256(token);
    std::unique_lock lock(mutex);
    if (const auto* known = verified.object(digest); known && known->first.isCopyOf(key))
        return known->second;

    lock.unlock();
    std::optional<QJsonObject> claims = checkedClaims(token, key);
    lock.lock();
    if (claims)
        verified.insert(digest, new std::pair(key, *claims), token.size());
    return claims;
}

} // namespace billhook::crypto
