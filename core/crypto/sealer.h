#pragma once

#include <QByteArray>

#include <memory>
#include <optional>

namespace billhook::crypto {

/// Seals and opens the columns that hold personal data. All access goes through it: SQL may not look inside.
class Sealer {
public:
    virtual ~Sealer() = default;

    virtual bool encrypts() const = 0;
    virtual QByteArray seal(const QByteArray& plain) const = 0;
    /// Empty if the value was altered, or sealed with another key.
    virtual std::optional<QByteArray> open(const QByteArray& sealed) const = 0;
    /// Equal for equal text, so that SQL can match a value that it cannot read.
    virtual QByteArray fingerprint(const QByteArray& plain) const = 0;
};

/// For a workspace that is not encrypted: sealing changes nothing.
std::shared_ptr<const Sealer> plainSealer();

constexpr int dataKeyBytes = 32;
/// AES-256-GCM, with a random nonce for each value.
std::shared_ptr<const Sealer> encryptingSealer(const QByteArray& dataKey);

} // namespace billhook::crypto
