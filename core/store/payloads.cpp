#include "store/payloads.h"

#include "base/json.h"

#include <QFile>
#include <QJsonDocument>
#include <zstd.h>

namespace billhook::store {
namespace {

// A completed object joins several versions, so it can outgrow any one of them.
constexpr unsigned long long largestPayload = 64 * maxJsonBytes;

/// Trained on the sandbox's events with `zstd --train`. Stored payloads name it by its id, so it never
/// changes.
const QByteArray& dictionary()
{
    static const QByteArray text = [] {
        QFile file(":/payloads.dict");
        return file.open(QIODevice::ReadOnly) ? file.readAll() : throw StorageError(file.errorString());
    }();
    return text;
}

QByteArray unsealed(const Database& db, const QByteArray& sealed)
{
    if (std::optional<QByteArray> plain = db.sealer().open(sealed))
        return std::move(*plain);
    throw Error(Text::tr("an encrypted value is damaged"));
}

} // namespace

QByteArray sealText(const Database& db, const QString& text)
{
    return text.isEmpty() ? QByteArray() : db.sealer().seal(text.toUtf8());
}

QString openText(const Database& db, const QByteArray& sealed)
{
    return sealed.isEmpty() ? QString() : QString::fromUtf8(unsealed(db, sealed));
}

QByteArray sealJson(const Database& db, const QJsonObject& json)
{
    return db.sealer().seal(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

QJsonObject openJson(const Database& db, const QByteArray& sealed)
{
    return QJsonDocument::fromJson(openText(db, sealed).toUtf8()).object();
}

QByteArray emailDigest(const Database& db, const QString& email)
{
    const QString plain = email.trimmed().toCaseFolded();
    return plain.isEmpty() ? QByteArray() : db.sealer().fingerprint(plain.toUtf8());
}

QByteArray compressed(const QByteArray& body)
{
    thread_local const std::unique_ptr<ZSTD_CCtx, decltype(&ZSTD_freeCCtx)> context(ZSTD_createCCtx(),
                                                                                    ZSTD_freeCCtx);
    static const ZSTD_CDict* const known = ZSTD_createCDict(dictionary().data(), dictionary().size(), 1);
    ZSTD_CCtx_refCDict(context.get(), known);
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_checksumFlag, 1);
    QByteArray packed(static_cast<qsizetype>(ZSTD_compressBound(body.size())), Qt::Uninitialized);
    const size_t size = ZSTD_compress2(context.get(), packed.data(), packed.size(), body.data(), body.size());
    if (ZSTD_isError(size))
        throw StorageError(ZSTD_getErrorName(size));
    return packed.first(static_cast<qsizetype>(size));
}

QByteArray packPayload(const Database& db, const QByteArray& body)
{
    return db.sealer().seal(compressed(body));
}

QByteArray unpackPayload(const Database& db, const QByteArray& packed)
{
    thread_local const std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> context(ZSTD_createDCtx(),
                                                                                    ZSTD_freeDCtx);
    const QByteArray frame = unsealed(db, packed);
    const unsigned long long size = ZSTD_getFrameContentSize(frame.data(), frame.size());
    if (size <= largestPayload) {
        QByteArray body(static_cast<qsizetype>(size), Qt::Uninitialized);
        static const ZSTD_DDict* const known = ZSTD_createDDict(dictionary().data(), dictionary().size());
        const bool usesIt = ZSTD_getDictID_fromFrame(frame.data(), frame.size()) != 0;
        if (ZSTD_decompress_usingDDict(context.get(), body.data(), size, frame.data(), frame.size(),
                                       usesIt ? known : nullptr)
            == size)
            return body;
    }
    throw Error(Text::tr("a stored payload is damaged"));
}

} // namespace billhook::store
