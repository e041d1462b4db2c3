#include "workspace/data_key.h"

#include "crypto/digest.h"
#include "workspace/secrets.h"

namespace billhook {

QString newDataKey()
{
    return crypto::randomBytes(crypto::dataKeyBytes).toBase64();
}

std::shared_ptr<const crypto::Sealer> sealerFor(const QString& key)
{
    const auto bytes =
        QByteArray::fromBase64Encoding(key.trimmed().toLatin1(), QByteArray::AbortOnBase64DecodingErrors);
    if (!bytes || (*bytes).size() != crypto::dataKeyBytes)
        throw Error(
            Text::tr("A data key, such as %1, must be 32 bytes in base64: 44 characters that end in =.")
                .arg(dataKey.variable));
    return crypto::encryptingSealer(*bytes);
}

void requireKeyOf(const store::Identity& identity, const crypto::Sealer& sealer)
{
    if (identity.opensWith(sealer))
        return;
    if (identity.isEncrypted() != sealer.encrypts())
        throw Error(identity.isEncrypted() ? Text::tr("That data is encrypted, but this workspace is not.")
                                           : Text::tr("This workspace is encrypted, but that data is not."));
    const QString wrong =
        Text::tr("This is not the key that the data was encrypted with. Nothing was changed.");
    throw Error(
        qEnvironmentVariableIsEmpty(qPrintable(dataKey.variable))
            ? wrong
            : wrong + ' '
                  + Text::tr("The variable %1 is set, and overrides the keychain.").arg(dataKey.variable));
}

} // namespace billhook
