#include "crypto/digest.h"

#include <openssl/crypto.h>
#include <openssl/evp.h>
#include <openssl/hmac.h>
#include <openssl/rand.h>
#include <openssl/sha.h>

#include <stdexcept>

namespace billhook::crypto {
namespace {

const unsigned char* bytesOf(QByteArrayView data)
{
    return reinterpret_cast<const unsigned char*>(data.data());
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

QByteArray sha256(QByteArrayView data)
{
    return digestBy([&](unsigned char* out) { return SHA256(bytesOf(data), data.size(), out); });
}

QByteArray hmacSha256(QByteArrayView key, QByteArrayView data)
{
    return digestBy([&](unsigned char* out) {
        return HMAC(EVP_sha256(), key.data(), static_cast<int>(key.size()), bytesOf(data), data.size(), out,
                    nullptr);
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
