#include "stripe/signature.h"

#include "base/error.h"
#include "crypto/digest.h"

namespace billhook::stripe {

Signature checkSignature(const QByteArray& header, const QByteArray& body, const QByteArrayList& secrets,
                         Instant now)
{
    if (secrets.isEmpty())
        return Signature::NoSecret;
    if (header.isEmpty())
        return Signature::Missing;

    bool hasTime = false;
    qint64 signedAt = 0;
    QByteArrayList offered;
    for (const QByteArray& part : header.split(',')) {
        if (part.startsWith("t="))
            signedAt = part.mid(2).toLongLong(&hasTime);
        else if (part.startsWith("v1="))
            offered << part.mid(3);
    }
    if (!hasTime || offered.isEmpty())
        return Signature::Malformed;

    const QByteArray message = QByteArray::number(signedAt) + '.' + body;
    bool matches = false;
    for (const QByteArray& secret : secrets) {
        const QByteArray expected = crypto::hmacSha256(secret, message).toHex();
        for (const QByteArray& candidate : std::as_const(offered))
            matches |= crypto::equalInConstantTime(expected, candidate);
    }
    if (!matches)
        return Signature::Wrong;
    if (signedAt < toUnix(now - signatureTolerance))
        return Signature::TooOld;
    return signedAt > toUnix(now + signatureTolerance) ? Signature::TooEarly : Signature::Valid;
}

QByteArray signatureFor(const QByteArray& body, const QByteArray& secret, Instant now)
{
    const QByteArray time = QByteArray::number(toUnix(now));
    return "t=" + time + ",v1=" + crypto::hmacSha256(secret, time + '.' + body).toHex();
}

QString explain(Signature signature)
{
    const std::array sentences{
        Text::tr("The signature is valid."),
        Text::tr("No signing secret is set, so every delivery is refused."),
        Text::tr("The Stripe-Signature header is missing."),
        Text::tr("The Stripe-Signature header has no timestamp or no v1 signature."),
        Text::tr("The signature does not match: the secret is wrong, or the body was altered."),
        Text::tr("The signature is more than 300 seconds old: a replay, or a clock that is off."),
        Text::tr("The signature is dated more than 300 seconds ahead: a clock is off."),
    };
    return sentences.at(static_cast<size_t>(signature));
}

QByteArrayList splitSecrets(const QString& secrets)
{
    QByteArrayList list;
    for (const QString& part : secrets.split(',')) {
        if (!part.trimmed().isEmpty())
            list << part.trimmed().toUtf8();
    }
    return list;
}

bool looksLikeSigningSecrets(const QString& secrets)
{
    const QByteArrayList list = splitSecrets(secrets);
    return !list.isEmpty() && std::ranges::all_of(list, [](const QByteArray& secret) {
        return secret.startsWith("whsec_") && !secret.contains(' ');
    });
}

} // namespace billhook::stripe
