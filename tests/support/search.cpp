#include "tests/support/search.h"

#include "runtime/files/text_file.h"
#include "tests/support/scratch.h"

#include <QDirIterator>
#include <QProcess>
#include <zstd.h>

namespace billhook::test {
namespace {

bool holdsAny(const QByteArray& bytes, const QStringList& texts)
{
    const QByteArray lower = bytes.toLower();
    return std::ranges::any_of(texts,
                               [&](const QString& text) { return lower.contains(text.toUtf8().toLower()); });
}

/// With whatever can be decompressed from anywhere in it, as in a page that was freed.
QByteArray withFramesIn(const QByteArray& bytes)
{
    static const QByteArray dictionary = TextFile(":/payloads.dict").readAll(1 << 20);
    const std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> context(ZSTD_createDCtx(), ZSTD_freeDCtx);
    const QByteArray magic = QByteArray::fromHex("28b52ffd");
    QByteArray all = bytes;
    QByteArray frame(1 << 20, '\0');
    for (qsizetype at = bytes.indexOf(magic); at >= 0; at = bytes.indexOf(magic, at + 1)) {
        const size_t packed = ZSTD_findFrameCompressedSize(bytes.data() + at, bytes.size() - at);
        if (ZSTD_isError(packed))
            continue;
        const bool usesIt = ZSTD_getDictID_fromFrame(bytes.data() + at, packed) != 0;
        const size_t size =
            ZSTD_decompress_usingDict(context.get(), frame.data(), frame.size(), bytes.data() + at, packed,
                                      dictionary.data(), usesIt ? dictionary.size() : 0);
        if (!ZSTD_isError(size))
            all.append(frame.data(), static_cast<qsizetype>(size));
    }
    return all;
}

} // namespace

QStringList filesWith(const QStringList& texts, const QString& folder)
{
    QStringList found;
    for (QDirIterator files(folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories);
         files.hasNext();) {
        // Closing a database's file in this process would drop the locks that SQLite has on it.
        QProcess reader;
        reader.start("cat", {files.next()});
        reader.waitForFinished();
        if (holdsAny(withFramesIn(reader.readAllStandardOutput()), texts))
            found << files.fileName();
    }
    return found;
}

QStringList placesOf(const QStringList& texts, const Workspace& workspace, Key key)
{
    QStringList found = filesWith(texts, workspace.folder());
    const auto sealer = key == Key::Used ? workspace.sealer() : crypto::plainSealer();
    store::Database db(workspace.place(), workspace.mode(), sealer);
    for (const QString& table : db.dialect().tables()) {
        for (const QString& column : db.dialect().columnsOf(table)) {
            db.each(QString("SELECT %1 FROM %2").arg(column, table), {}, [&](store::Row& row) {
                const QByteArray stored = row.bytes();
                if (holdsAny(withFramesIn(sealer->open(stored).value_or(stored)), texts))
                    found << table + '.' + column;
            });
        }
    }
    found.removeDuplicates();
    return found;
}

} // namespace billhook::test
