#include "stripe/files/record_splitter.h"

#include "base/json.h"
#include "stripe/files/listen_output.h"

#include <QJsonDocument>

namespace billhook::stripe {
namespace {

bool isBlank(int c)
{
    return c == ' ' || c == '\t' || c == '\r' || c == '\n';
}

/// Whether what follows `previous` inside these brackets can be a value.
bool takesValue(int previous, const QByteArray& open)
{
    return open.isEmpty() || previous == ':' || (open.endsWith('[') && (previous == '[' || previous == ','));
}

/// Whether an object's texts so far are those of a Stripe list, up to its `data`.
bool leadToListData(const QByteArrayList& words)
{
    return words.endsWith("data") && !words.contains("id") && !words.contains("created");
}

void trackBrackets(QByteArray& open, int c)
{
    if (c == '{' || c == '[')
        open += static_cast<char>(c);
    else if (c == '}' || c == ']')
        open.chop(1);
}

} // namespace

std::optional<FileRecord> RecordSplitter::next()
{
    for (int c = peek(0); c >= 0; c = peek(0)) {
        if (isBlank(c) || c == ',') {
            skip(1);
        } else if (c == 0xEF && peek(1) == 0xBB && peek(2) == 0xBF) {
            skip(3); // files that were joined bring their byte-order marks along
        } else if (c != '{' && m_lists.isEmpty() && skipStatusLine()) {
            continue;
        } else if (c == '[' && m_lists.size() < maxJsonDepth) {
            m_lists << QByteArray();
            skip(1);
        } else if (c == ']' && !m_lists.isEmpty()) {
            if (auto problem = closeList())
                return problem;
        } else if (c != '{') {
            return takeStrayText();
        } else if (auto record = takeObject()) {
            return record;
        }
    }
    if (m_lists.isEmpty())
        return std::nullopt;
    m_lists.clear();
    return FileRecord{.line = m_line, .problem = Text::tr("the file ends before its list does")};
}

int RecordSplitter::peek(qsizetype ahead)
{
    while (m_position + ahead >= m_buffer.size()) {
        if (m_drained)
            return -1;
        const QByteArray piece = m_source();
        m_drained = piece.isEmpty();
        m_buffer.remove(0, std::exchange(m_position, 0)).append(piece);
    }
    return static_cast<unsigned char>(m_buffer.at(m_position + ahead));
}

void RecordSplitter::skip(qsizetype count)
{
    const QByteArrayView skipped = QByteArrayView(m_buffer).sliced(m_position, count);
    const qsizetype lastBreak = skipped.lastIndexOf('\n');
    m_line += skipped.count('\n');
    m_column = lastBreak < 0 ? m_column + count : count - lastBreak - 1;
    m_position += count;
}

std::optional<qsizetype> RecordSplitter::endOfString(qsizetype quote)
{
    for (qsizetype i = quote + 1; i <= maxJsonBytes; ++i) {
        const int c = peek(i);
        if (c == '"')
            return i;
        if (c < 0 || c == '\n')
            return std::nullopt;
        if (c == '\\' && peek(i + 1) != '\n')
            ++i;
    }
    return maxJsonBytes;
}

RecordSplitter::Scan RecordSplitter::scanObject(QByteArray open)
{
    int previous = ']';
    QByteArrayList words; // the texts at the top level, keys among them
    for (qsizetype i = 0; i < maxJsonBytes; ++i) {
        const int c = peek(i);
        if (isBlank(c))
            continue;
        // A record that was cut short shows as the next one opening where no value can.
        if (c < 0 || (c == '{' && !takesValue(previous, open)))
            return {open == "{" ? Extent::Unclosed : Extent::Broken, i};
        if (c == '[' && open == "{" && leadToListData(words))
            return {Extent::ListOpens, i + 1};

        if (c == '"') {
            const auto end = endOfString(i);
            if (!end)
                return {Extent::Broken, i};
            if (open == "{")
                words << m_buffer.mid(m_position + i + 1, *end - i - 1);
            i = *end;
        }
        trackBrackets(open, c);
        if (open.isEmpty())
            return {Extent::Whole, i + 1};
        previous = c;
    }
    return {Extent::TooLong, maxJsonBytes};
}

std::optional<FileRecord> RecordSplitter::takeObject()
{
    const auto [extent, length] = scanObject();
    if (extent == Extent::ListOpens) {
        m_lists << m_buffer.mid(m_position, length);
        skip(length);
        return std::nullopt;
    }

    FileRecord record{.line = m_line};
    if (extent != Extent::Whole) {
        record.problem = extent == Extent::TooLong
                             ? Text::tr("the record is larger than 4 MiB")
                             : Text::tr("not valid JSON (the record that starts here is not closed)");
        // One that was cut after a colon has swallowed the next as its value.
        const bool swallowed =
            m_buffer.mid(m_position, length).contains('\n' + QByteArray(m_column, ' ') + '{');
        extent == Extent::Unclosed && !swallowed ? skip(length) : skipToNextRecord();
        if (extent != Extent::Unclosed && m_line == record.line)
            record.problem += Text::tr("; the rest of this line was not read");
        return record;
    }
    record.text = m_buffer.mid(m_position, length);
    try {
        record.json = parseJsonObject(record.text);
    } catch (const JsonError& error) {
        record.line += error.line() - 1;
        record.problem = error.message();
    }
    skip(length);
    return record;
}

bool RecordSplitter::skipStatusLine()
{
    constexpr qsizetype enoughToTell = 120;
    QByteArray start;
    for (int c = peek(0); c >= 0 && c != '\n' && start.size() < enoughToTell; c = peek(start.size()))
        start += static_cast<char>(c);
    const ListenLine kind = listenLineOf(start);
    if (kind == ListenLine::Other)
        return false;
    m_sawEventSummaries = m_sawEventSummaries || kind == ListenLine::EventSummary;
    // Standard error can leave its line open, and the next event then follows on it.
    while (peek(0) >= 0 && peek(0) != '\n' && (kind != ListenLine::Progress || peek(0) != '{'))
        skip(1);
    return true;
}

FileRecord RecordSplitter::takeStrayText()
{
    FileRecord record{.line = m_line, .problem = Text::tr("not a JSON object")};
    const bool inList = !m_lists.isEmpty();
    do {
        skip(1);
    } while (peek(0) >= 0 && peek(0) != '\n' && (!inList || (peek(0) != ',' && peek(0) != ']')));
    return record;
}

std::optional<FileRecord> RecordSplitter::closeList()
{
    skip(1);
    const QByteArray head = m_lists.takeLast();
    if (head.isEmpty())
        return std::nullopt;
    // After a Stripe list's data come `has_more`, `url` and the closing brace.
    const auto [extent, length] = scanObject("{");
    const QByteArray tail = m_buffer.mid(m_position, length);
    const bool wasEvent = tail.contains(R"("type")");
    const qint64 line = m_line;
    skip(length);
    if (extent != Extent::Whole)
        return FileRecord{.line = line,
                          .problem = Text::tr("not valid JSON (the list that ends here is not closed)")};
    if (wasEvent)
        return FileRecord{.line = line, .problem = Text::tr("an event's data must be an object, not a list")};
    const QJsonDocument list = QJsonDocument::fromJson(head + ']' + tail);
    m_listEnds << ListEnd{line, list[u"url"].toString(), list[u"has_more"].toBool()};
    return std::nullopt;
}

/// To the next line that opens a record, or closes the list, no further in than the broken one began.
void RecordSplitter::skipToNextRecord()
{
    const qint64 indent = m_column;
    bool lineIsBlank = false;
    for (int c = peek(0); c >= 0; c = peek(0)) {
        const bool closesList = c == ']' && !m_lists.isEmpty() && (m_column < indent || m_column == 0);
        if (lineIsBlank && ((c == '{' && m_column <= indent) || closesList))
            return;
        lineIsBlank = c == '\n' || (lineIsBlank && isBlank(c));
        skip(1);
    }
}

} // namespace billhook::stripe
