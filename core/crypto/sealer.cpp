#include "crypto/sealer.h"

#include "crypto/digest.h"

#include <openssl/evp.h>

namespace billhook::crypto {
namespace {

class PlainSealer : public Sealer {
public:
    bool encrypts() const override { return false; }
    QByteArray seal(const QByteArray& plain) const override { return plain; }
    std::optional<QByteArray> open(const QByteArray& sealed) const override { return sealed; }
    QByteArray fingerprint(const QByteArray& plain) const override { return sha256(plain); }
};

/// A sealed value is one byte that names this format, the nonce, the ciphertext and the tag.
class GcmSealer : public Sealer {
public:
    // A key for each use, so that neither can weaken the other.
    explicit GcmSealer(const QByteArray& dataKey)
        : m_sealingKey(hmacSha256(dataKey, "billhook sealing")),
          m_printingKey(hmacSha256(dataKey, "billhook fingerprints"))
    {
    }

    bool encrypts() const override { return true; }

    QByteArray seal(const QByteArray& plain) const override
    {
        const QByteArray nonce = randomBytes(nonceBytes);
        QByteArray tag(tagBytes, '\0');
        const std::optional<QByteArray> ciphertext = transform(true, nonce, plain, tag);
        if (!ciphertext)
            throw std::runtime_error("OpenSSL cannot encrypt");
        return format + nonce + *ciphertext + tag;
    }

    std::optional<QByteArray> open(const QByteArray& sealed) const override
    {
        if (sealed.size() < 1 + nonceBytes + tagBytes || !sealed.startsWith(format))
            return std::nullopt;
        const QByteArrayView rest = QByteArrayView(sealed).sliced(1);
        QByteArray tag = sealed.right(tagBytes);
        return transform(false, rest.first(nonceBytes), rest.sliced(nonceBytes).chopped(tagBytes), tag);
    }

    QByteArray fingerprint(const QByteArray& plain) const override
    {
        return hmacSha256(m_printingKey, sha256(plain));
    }

private:
    static constexpr char format = 1;
    static constexpr int nonceBytes = 12;
    static constexpr int tagBytes = 16;

    /// Sealing writes the tag, and opening checks it.
    std::optional<QByteArray> transform(bool seals, QByteArrayView nonce, QByteArrayView input,
                                        QByteArray& tag) const
    {
        static const EVP_CIPHER* const cipher = EVP_CIPHER_fetch(nullptr, "AES-256-GCM", nullptr);
        const std::unique_ptr<EVP_CIPHER_CTX, decltype(&EVP_CIPHER_CTX_free)> owner(EVP_CIPHER_CTX_new(),
                                                                                    EVP_CIPHER_CTX_free);
        EVP_CIPHER_CTX* context = owner.get();
        const auto raw = [](QByteArrayView bytes) { return reinterpret_cast<const uchar*>(bytes.data()); };
        QByteArray output(input.size(), Qt::Uninitialized);
        auto* const out = reinterpret_cast<uchar*>(output.data());
        int size = 0;
        const bool isDone =
            context && EVP_CipherInit_ex2(context, cipher, raw(m_sealingKey), raw(nonce), seals, nullptr) == 1
            && EVP_CipherUpdate(context, out, &size, raw(input), static_cast<int>(input.size())) == 1
            && (seals || EVP_CIPHER_CTX_ctrl(context, EVP_CTRL_AEAD_SET_TAG, tagBytes, tag.data()) == 1)
            && EVP_CipherFinal_ex(context, out + size, &size) == 1
            && (!seals || EVP_CIPHER_CTX_ctrl(context, EVP_CTRL_AEAD_GET_TAG, tagBytes, tag.data()) == 1);
        return isDone ? std::optional(output) : std::nullopt;
    }

    const QByteArray m_sealingKey;
    const QByteArray m_printingKey;
};

} // namespace

std::shared_ptr<const Sealer> plainSealer()
{
    return std::make_shared<PlainSealer>();
}

std::shared_ptr<const Sealer> encryptingSealer(const QByteArray& dataKey)
{
    return std::make_shared<GcmSealer>(dataKey);
}

} // namespace billhook::crypto
