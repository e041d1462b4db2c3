#pragma once

#include "base/instant.h"
#include "base/names.h"

#include <QByteArrayList>

namespace billhook::stripe {

constexpr std::chrono::seconds signatureTolerance(300);

enum class Signature { Valid, NoSecret, Missing, Malformed, Wrong, TooOld, TooEarly };

/// Checks a `Stripe-Signature` header. One `v1` that matches one of the secrets is enough.
Signature checkSignature(const QByteArray& header, const QByteArray& body, const QByteArrayList& secrets,
                         Instant now);

/// The header that Stripe would send with this body.
QByteArray signatureFor(const QByteArray& body, const QByteArray& secret, Instant now);

/// What went wrong, and what to look at.
QString explain(Signature signature);

/// Splits a comma-separated list of secrets.
QByteArrayList splitSecrets(const QString& secrets);
/// Catches the usual slip, which is to paste an API key.
bool looksLikeSigningSecrets(const QString& secrets);

} // namespace billhook::stripe

template <>
struct billhook::Names<billhook::stripe::Signature> {
    static constexpr std::array all{
        "valid",           "no_secret",     "missing_signature", "malformed_signature",
        "wrong_signature", "old_timestamp", "early_timestamp"};
};
