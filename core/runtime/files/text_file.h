#pragma once

#include <QFile>
#include <QStringDecoder>

#include <optional>

namespace billhook {

/// A file that someone saved, given back as UTF-8 whichever Unicode encoding it is in.
/// What goes wrong is an Error that leaves it to the caller to name the file.
class TextFile {
public:
    /// `-` is standard input.
    explicit TextFile(const QString& path);

    /// The next piece, or an empty one at the end.
    QByteArray read();
    QByteArray readAll(qsizetype mostBytes);
    qint64 bytesRead() const { return m_bytesRead; }

private:
    QByteArray readRaw();

    QFile m_file;
    QByteArray m_start;
    std::optional<QStringDecoder> m_decoder;
    QStringEncoder m_encoder{QStringConverter::Utf8};
    qint64 m_bytesRead = 0;
};

} // namespace billhook
