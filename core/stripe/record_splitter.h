#pragma once

#include <QJsonObject>

#include <functional>
#include <optional>

namespace billhook::stripe {

/// One event or object in a file, or one thing that should have been.
struct FileRecord {
    qint64 line = 0; ///< Where it starts, or where its mistake is.
    QByteArray text{};
    QJsonObject json{};
    QString problem{}; ///< Empty for a good record.
};

/// Streams the records out of UTF-8 text: one object, an array, a Stripe list, JSON Lines, or any run
/// of those. It holds one record at a time, and finds its way again after a broken one.
class RecordSplitter {
public:
    /// Gives the next piece of the text, and an empty one at its end.
    using Source = std::function<QByteArray()>;

    explicit RecordSplitter(Source source) : m_source(std::move(source)) {}

    std::optional<FileRecord> next();

private:
    /// Unclosed is broken in a way that shows just where the next record begins.
    enum class Extent { Whole, ListOpens, Unclosed, Broken, TooLong };
    struct Scan {
        Extent extent;
        qsizetype length;
    };

    /// The byte this far ahead, or -1 past the end.
    int peek(qsizetype ahead);
    void skip(qsizetype count);
    /// `open` holds the brackets that are open where the scan begins.
    Scan scanObject(QByteArray open = {});
    std::optional<qsizetype> endOfString(qsizetype quote);
    std::optional<FileRecord> takeObject();
    FileRecord takeStrayText();
    std::optional<FileRecord> closeList();
    void skipToNextRecord();

    Source m_source;
    QByteArray m_buffer;
    qsizetype m_position = 0;
    bool m_drained = false;
    qint64 m_line = 1;
    qint64 m_column = 0;
    /// For each list that is open: whether it is the `data` of a Stripe list.
    QList<bool> m_lists;
};

} // namespace billhook::stripe
