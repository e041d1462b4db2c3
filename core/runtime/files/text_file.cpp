#include "runtime/files/text_file.h"

#include "base/error.h"

#include <QFileInfo>

namespace billhook {
namespace {

constexpr qint64 pieceSize = 256 << 10;

/// By its byte-order mark, or else by where the zeros fall: what we read begins with ASCII.
QStringConverter::Encoding encodingOf(const QByteArray& start)
{
    if (const auto marked = QStringConverter::encodingForData(start))
        return *marked;
    if (start.size() < 4 || (start[0] == 0) == (start[1] == 0 && start[3] == 0))
        return QStringConverter::Utf8;
    if (start[0] == 0)
        return start[1] == 0 ? QStringConverter::Utf32BE : QStringConverter::Utf16BE;
    return start[2] == 0 ? QStringConverter::Utf32LE : QStringConverter::Utf16LE;
}

/// .xlsx and .ods are ZIP archives, and .xls is a compound file.
bool isWorkbook(const QByteArray& start)
{
    return start.startsWith("\xD0\xCF\x11\xE0")
           || (start.startsWith("PK\x03\x04")
               && (start.contains("xl/workbook.xml") || start.contains("xl/worksheets/")
                   || start.contains("opendocument.spreadsheet")));
}

} // namespace

TextFile::TextFile(const QString& path) : m_file(path)
{
    if (path != u"-" && QFileInfo(path).isDir())
        throw Error(Text::tr("this is a folder, not a file"));
    if (!(path == u"-" ? m_file.open(stdin, QIODevice::ReadOnly) : m_file.open(QIODevice::ReadOnly)))
        throw Error(Text::tr("cannot be opened (%1)").arg(m_file.errorString()));

    m_start = readRaw();
    if (isWorkbook(m_start))
        throw Error(Text::tr("this is a spreadsheet's own format; save it as CSV first"));
    if (m_start.startsWith("\x1f\x8b") || m_start.startsWith("PK\x03\x04"))
        throw Error(Text::tr("this file is compressed; unpack it first"));
    if (const auto encoding = encodingOf(m_start); encoding != QStringConverter::Utf8)
        m_decoder.emplace(encoding);
    else if (m_start.startsWith("\xEF\xBB\xBF"))
        m_start.remove(0, 3);
}

QByteArray TextFile::readRaw()
{
    QByteArray piece = m_file.read(pieceSize);
    if (m_file.error() != QFile::NoError)
        throw Error(Text::tr("cannot be read (%1)").arg(m_file.errorString()));
    m_bytesRead += piece.size();
    return piece;
}

const QByteArray& TextFile::peek()
{
    if (m_peeked.isEmpty())
        m_peeked = read();
    return m_peeked;
}

QByteArray TextFile::read()
{
    if (!m_peeked.isEmpty())
        return std::exchange(m_peeked, {});
    QByteArray piece = m_start.isEmpty() ? readRaw() : std::exchange(m_start, {});
    // Both keep their state, so a character may straddle two pieces.
    return m_decoder ? QByteArray(m_encoder.encode(QString(m_decoder->decode(piece)))) : piece;
}

QByteArray TextFile::readAll(qsizetype mostBytes)
{
    QByteArray all;
    for (QByteArray piece = read(); !piece.isEmpty(); piece = read()) {
        all += piece;
        if (all.size() > mostBytes)
            throw Error(Text::tr("this file is larger than %1 MiB").arg(mostBytes >> 20));
    }
    return all;
}

} // namespace billhook
