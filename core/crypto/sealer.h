#pragma once

#include <QByteArray>

#include <memory>

namespace billhook::crypto {

/// The one way into and out of the columns that hold personal data. SQL may not look inside them.
class Sealer {
public:
    virtual ~Sealer() = default;

    virtual QByteArray seal(const QByteArray& plain) const = 0;
    virtual QByteArray open(const QByteArray& sealed) const = 0;
    /// Equal for equal text, so that SQL can match a value that it cannot read.
    virtual QByteArray fingerprint(const QByteArray& plain) const = 0;
};

/// For a workspace that is not encrypted: sealing changes nothing.
std::shared_ptr<const Sealer> plainSealer();

} // namespace billhook::crypto
