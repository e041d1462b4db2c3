#include "crypto/rsa_key.h"

#include <openssl/err.h>
#include <openssl/evp.h>
#include <openssl/pem.h>

#include <stdexcept>

namespace billhook::crypto {
namespace {

constexpr int leastBits = 2048;

using Bio = std::unique_ptr<BIO, decltype(&BIO_free)>;
using Context = std::unique_ptr<EVP_MD_CTX, decltype(&EVP_MD_CTX_free)>;

const unsigned char* unsignedData(QByteArrayView data)
{
    return reinterpret_cast<const unsigned char*>(data.data());
}

/// OpenSSL would otherwise ask for a passphrase at the terminal.
int noPassphrase(char*, int, int, void*)
{
    return -1;
}

/// Null if the PEM holds no such key.
EVP_PKEY* readPem(const QByteArray& pem, bool isPrivate)
{
    const Bio text(BIO_new_mem_buf(pem.constData(), static_cast<int>(pem.size())), BIO_free);
    EVP_PKEY* key = (isPrivate ? PEM_read_bio_PrivateKey : PEM_read_bio_PUBKEY)(text.get(), nullptr,
                                                                                noPassphrase, nullptr);
    ERR_clear_error();
    return key;
}

} // namespace

bool isKeyOf(const QByteArray& privatePem, const QByteArray& publicPem)
{
    const std::shared_ptr<EVP_PKEY> secret(readPem(privatePem, true), EVP_PKEY_free);
    const std::shared_ptr<EVP_PKEY> known(readPem(publicPem, false), EVP_PKEY_free);
    return secret && known && EVP_PKEY_eq(secret.get(), known.get()) == 1;
}

RsaKey::RsaKey(evp_pkey_st* key, bool isPrivate) : m_key(key, EVP_PKEY_free), m_isPrivate(isPrivate) {}

RsaKey RsaKey::generate()
{
    EVP_PKEY* key = EVP_PKEY_Q_keygen(nullptr, nullptr, "RSA", size_t{leastBits});
    if (!key)
        throw std::runtime_error("OpenSSL could not make an RSA key");
    return {key, true};
}

std::optional<RsaKey> RsaKey::fromPem(const QByteArray& pem)
{
    const bool isPrivate = pem.contains("PRIVATE KEY-----");
    RsaKey key(readPem(pem, isPrivate), isPrivate);
    if (!key.m_key || !EVP_PKEY_is_a(key.m_key.get(), "RSA")
        || EVP_PKEY_get_bits(key.m_key.get()) < leastBits)
        return std::nullopt;
    return key;
}

bool RsaKey::matches(const RsaKey& other) const
{
    return EVP_PKEY_eq(m_key.get(), other.m_key.get()) == 1;
}

QByteArray RsaKey::privatePem() const
{
    const Bio text(BIO_new(BIO_s_mem()), BIO_free);
    if (PEM_write_bio_PrivateKey(text.get(), m_key.get(), nullptr, nullptr, 0, nullptr, nullptr) != 1)
        throw std::runtime_error("OpenSSL could not write an RSA key");
    QByteArray pem(BIO_pending(text.get()), '\0');
    BIO_read(text.get(), pem.data(), static_cast<int>(pem.size()));
    return pem;
}

QByteArray RsaKey::sign(QByteArrayView message) const
{
    const Context context(EVP_MD_CTX_new(), EVP_MD_CTX_free);
    QByteArray signature(EVP_PKEY_get_size(m_key.get()), '\0');
    auto size = static_cast<size_t>(signature.size());
    if (EVP_DigestSignInit(context.get(), nullptr, EVP_sha256(), nullptr, m_key.get()) != 1
        || EVP_DigestSign(context.get(), reinterpret_cast<unsigned char*>(signature.data()), &size,
                          unsignedData(message), message.size())
               != 1)
        throw std::runtime_error("OpenSSL could not sign");
    return signature;
}

bool RsaKey::verifies(QByteArrayView message, QByteArrayView signature) const
{
    const Context context(EVP_MD_CTX_new(), EVP_MD_CTX_free);
    const bool holds = EVP_DigestVerifyInit(context.get(), nullptr, EVP_sha256(), nullptr, m_key.get()) == 1
                       && EVP_DigestVerify(context.get(), unsignedData(signature), signature.size(),
                                           unsignedData(message), message.size())
                              == 1;
    ERR_clear_error();
    return holds;
}

} // namespace billhook::crypto
