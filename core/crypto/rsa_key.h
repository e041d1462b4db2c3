#pragma once

#include <QByteArray>

#include <memory>
#include <optional>

struct evp_pkey_st;

namespace billhook::crypto {

/// Whether two PEM keys, of any algorithm, form a key pair.
bool isKeyOf(const QByteArray& privatePem, const QByteArray& publicPem);

/// An RSA key of at least 2048 bits, for RS256. Copies share it, and any thread may use it.
class RsaKey {
public:
    static RsaKey generate();
    /// Reads a private or public key. Empty for anything else, including a key with a passphrase.
    static std::optional<RsaKey> fromPem(const QByteArray& pem);

    bool isCopyOf(const RsaKey& other) const { return m_key == other.m_key; }
    bool isPrivate() const { return m_isPrivate; }
    /// Whether both have the same public key.
    bool matches(const RsaKey& other) const;
    QByteArray privatePem() const;

    QByteArray sign(QByteArrayView message) const;
    bool verifies(QByteArrayView message, QByteArrayView signature) const;

private:
    RsaKey(evp_pkey_st* key, bool isPrivate);

    std::shared_ptr<evp_pkey_st> m_key;
    bool m_isPrivate;
};

} // namespace billhook::crypto
