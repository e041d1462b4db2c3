#include "crypto/sealer.h"

#include "crypto/digest.h"

namespace billhook::crypto {
namespace {

class PlainSealer : public Sealer {
public:
    QByteArray seal(const QByteArray& plain) const override { return plain; }
    QByteArray open(const QByteArray& sealed) const override { return sealed; }
    QByteArray fingerprint(const QByteArray& plain) const override { return sha256(plain); }
};

} // namespace

std::shared_ptr<const Sealer> plainSealer()
{
    return std::make_shared<PlainSealer>();
}

} // namespace billhook::crypto
