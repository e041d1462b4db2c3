#include "crypto/digest.h"

#include <openssl/crypto.h>
#include <openssl/evp.h>
#include <openssl/rand.h>
#include <openssl/sha.h>

#include <array>
#include <memory>
#include <stdexcept>

namespace billhook::crypto {
namespace {

const unsigned char* bytesOf(QByteArrayView data)
{
    return reinterpret_cast<const unsigned char*>(data.data());
}

using MacContext = std::unique_ptr<EVP_MAC_CTX, decltype(&EVP_MAC_CTX_free)>;

MacContext newHmacContext()
{
    static EVP_MAC* const hmac = EVP_MAC_fetch(nullptr, "HMAC", nullptr);
    MacContext context(hmac ? EVP_MAC_CTX_new(hmac) : nullptr, EVP_MAC_CTX_free);
    std::string digest = "SHA256";
    const std::array settings{OSSL_PARAM_construct_utf8_string("digest", digest.data(), 0),
                              OSSL_PARAM_construct_end()};
    if (context && EVP_MAC_CTX_set_params(context.get(), settings.data()) != 1)
        context.reset();
    return context;
}

template <class Compute>
QByteArray digestBy(Compute compute)
{
    QByteArray digest(SHA256_DIGEST_LENGTH, '\0');
    if (!compute(reinterpret_cast<unsigned char*>(digest.data())))
        throw std::runtime_error("OpenSSL could not compute SHA-256");
    return digest;
}

} // namespace

void startUp()
{
    OPENSSL_init_crypto(OPENSSL_INIT_NO_ATEXIT, nullptr);
}

QByteArray sha256(QByteArrayView data)
{
    return digestBy([&](unsigned char* out) { return SHA256(bytesOf(data), data.size(), out); });
}

QByteArray hmacSha256(QByteArrayView key, QByteArrayView data)
{
    // Setting up a context takes longer than hashing an event.
    thread_local const MacContext context = newHmacContext();
    return digestBy([&](unsigned char* out) {
        // A null key would reuse the previous key.
        return context
               && EVP_MAC_init(context.get(), bytesOf(key.isNull() ? "" : key), key.size(), nullptr) == 1
               && EVP_MAC_update(context.get(), bytesOf(data), data.size()) == 1
               && EVP_MAC_final(context.get(), out, nullptr, SHA256_DIGEST_LENGTH) == 1;
    });
}

QByteArray randomBytes(int count)
{
    QByteArray bytes(count, '\0');
    if (RAND_bytes(reinterpret_cast<unsigned char*>(bytes.data()), count) != 1)
        throw std::runtime_error("OpenSSL has no random bytes");
    return bytes;
}

bool equalInConstantTime(QByteArrayView a, QByteArrayView b)
{
    return a.size() == b.size() && CRYPTO_memcmp(a.data(), b.data(), a.size()) == 0;
}

} // namespace billhook::crypto
