#include "tests/support/search.h"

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
    const QByteArray magic = QByteArray::fromHex("28b52ffd");
    QByteArray all = bytes;
    QByteArray frame(1 << 20, '\0');
    for (qsizetype at = bytes.indexOf(magic); at >= 0; at = bytes.indexOf(magic, at + 1)) {
        const size_t packed = ZSTD_findFrameCompressedSize(bytes.data() + at, bytes.size() - at);
        const size_t size = ZSTD_isError(packed)
                                ? packed
                                : ZSTD_decompress(frame.data(), frame.size(), bytes.data() + at, packed);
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
