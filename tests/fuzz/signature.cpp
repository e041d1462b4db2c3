#include "stripe/signature.h"
#include "tests/fuzz/targets.h"

#include <QMessageAuthenticationCode>

namespace billhook::fuzz {

/// The input is a `Stripe-Signature` header, in which `@` stands for the digest that no fuzzer could guess.
void fuzzSignature(const QByteArray& input)
{
    using enum stripe::Signature;
    const QByteArray body = R"({"id":"evt_1"})";
    const QByteArray secret = "whsec_fuzz";
    const Instant now = fromUnix(1'800'000'000);
    const QByteArray digest =
        QMessageAuthenticationCode::hash("1800000000." + body, secret, QCryptographicHash::Sha256).toHex();
    const QByteArray header = QByteArray(input).replace('@', digest);

    const auto verdict = stripe::checkSignature(header, body, {"whsec_other", secret}, now);
    require(!stripe::explain(verdict).isEmpty(), "each verdict has its words");
    require(verdict != Valid || (header.split(',').contains("v1=" + digest) && header.contains("1800000000")),
            "a valid header has the digest and its time");
    require(stripe::checkSignature(header, body + ' ', {secret}, now) != Valid, "no other body passes");
    require(stripe::checkSignature(header, body, {"whsec_other"}, now) != Valid, "no other secret passes");
    const Instant later = now + stripe::signatureTolerance + std::chrono::seconds(1);
    require(verdict != Valid || stripe::checkSignature(header, body, {secret}, later) == TooOld,
            "a valid header grows old");
    require(stripe::checkSignature(header + ",t=1800000000,v1=" + digest, body, {secret}, now) == Valid,
            "nothing before a good signature spoils it");
}

} // namespace billhook::fuzz
