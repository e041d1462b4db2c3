#pragma once

#include <QByteArrayList>
#include <QJsonObject>

#include <functional>
#include <optional>

namespace billhook::stripe {

/// One event or object in a file, or one malformed record.
struct FileRecord {
    qint64 line = 0; ///< The line where the record starts, or where its error is.
    QByteArray text{};
    QJsonObject json{};
    QString problem{}; ///< Empty for a good record.
};

/// What a Stripe list says of itself.
struct ListEnd {
    qint64 line = 0;
    QString url{};
    bool hasMore = false;
};

/// Streams the records out of UTF-8 text: one object, an array, a Stripe list, JSON Lines, or any sequence of
/// those. It holds one record at a time, and recovers after a malformed one. It passes over the
/// status lines of `stripe listen`.
class RecordSplitter {
public:
    /// Returns the next chunk of the text, or an empty one at the end.
    using Source = std::function<QByteArray()>;

    explicit RecordSplitter(Source source) : m_source(std::move(source)) {}

    std::optional<FileRecord> next();
    /// The Stripe lists that have ended since the last call.
    QList<ListEnd> takeListEnds() { return std::exchange(m_listEnds, {}); }
    /// Whether a status line has named an event in place of printing it.
    bool sawEventSummaries() const { return m_sawEventSummaries; }

private:
    /// Unclosed: the record is malformed, but the start of the next record is known.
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
    bool skipStatusLine();
    FileRecord takeStrayText();
    std::optional<FileRecord> closeList();
    void skipToNextRecord();

    Source m_source;
    QByteArray m_buffer;
    qsizetype m_position = 0;
    bool m_drained = false;
    qint64 m_line = 1;
    qint64 m_column = 0;
    /// For each list that is open: the text of its Stripe list up to `data`, or nothing for a plain array.
    QByteArrayList m_lists;
    QList<ListEnd> m_listEnds;
    bool m_sawEventSummaries = false;
};

} // namespace billhook::stripe
