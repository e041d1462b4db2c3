#pragma once

#include <QFile>
#include <QStringDecoder>

#include <optional>

namespace billhook {

/// Reads a text file as UTF-8, whichever Unicode encoding it was saved in. Failures throw an Error without
/// the file's name, which the caller adds.
class TextFile {
public:
    /// `-` is standard input.
    explicit TextFile(const QString& path);

    /// Returns the next chunk. Empty at the end of the file.
    QByteArray read();
    /// What read() will return next.
    const QByteArray& peek();
    QByteArray readAll(qsizetype mostBytes);
    qint64 bytesRead() const { return m_bytesRead; }

private:
    QByteArray readRaw();

    QFile m_file;
    QByteArray m_start;
    QByteArray m_peeked;
    std::optional<QStringDecoder> m_decoder;
    QStringEncoder m_encoder{QStringConverter::Utf8};
    qint64 m_bytesRead = 0;
};

} // namespace billhook
