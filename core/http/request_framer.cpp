#include "http/request_framer.h"

#include "base/error.h"

#include <QRegularExpression>

namespace billhook::http {
namespace {

constexpr qsizetype longestChunkLine = 1024;
constexpr qsizetype bodyBlock = 8 << 10;

[[noreturn]] void refuse(int status, const QString& reason)
{
    throw Refusal{status, reason};
}

[[noreturn]] void refuseMalformed()
{
    refuse(400, Text::tr("This is not a well-formed HTTP/1 request."));
}

/// A number too large to hold counts as the largest there is.
qint64 readSize(const QByteArray& digits, int base)
{
    const auto isDigit = [&](unsigned char c) { return base == 16 ? std::isxdigit(c) : std::isdigit(c); };
    if (digits.isEmpty() || !std::ranges::all_of(digits, isDigit))
        refuseMalformed();
    bool fits = false;
    const qint64 size = digits.toLongLong(&fits, base);
    return fits ? size : std::numeric_limits<qint64>::max();
}

} // namespace

std::optional<RequestFramer::Whole> RequestFramer::next()
{
    const bool isWhole =
        (!m_head.kept.isEmpty() || readHead()) && (m_head.chunked ? readChunks() : readBody());
    // An emptied array keeps its memory, which an idle connection has no use for.
    if (m_buffer.isEmpty())
        m_buffer.clear();
    if (!isWhole)
        return std::nullopt;
    m_bodySize = 0;
    const Head head = std::exchange(m_head, {});
    return Whole{head.kept, std::exchange(m_body, {}).join(), head.closes, head.kept.startsWith("HEAD ")};
}

bool RequestFramer::readHead()
{
    while (m_buffer.startsWith("\r\n"))
        m_buffer.remove(0, 2);
    // A client that speaks TLS, say, would otherwise wait for its answer until the deadline.
    if (!m_buffer.isEmpty() && m_buffer[0] != '\r' && (m_buffer[0] < 'A' || m_buffer[0] > 'Z'))
        refuseMalformed();
    const qsizetype end = m_buffer.indexOf("\r\n\r\n");
    if ((end < 0 ? m_buffer.size() : end + 4) > m_limits.headerBytes)
        refuse(431, Text::tr("The headers are larger than %1 KiB.").arg(m_limits.headerBytes >> 10));
    if (end < 0)
        return false;

    static const QRegularExpression requestLine(R"(\A[A-Z]+ [!-~]+ HTTP/1\.[01]\r\z)");
    const QByteArrayList lines = m_buffer.left(end + 1).split('\n');
    m_buffer.remove(0, end + 4);
    if (!requestLine.match(QString::fromLatin1(lines.first())).hasMatch())
        refuseMalformed();
    m_head = {.kept = lines.first() + '\n', .closes = lines.first().endsWith("1.0\r")};
    for (const QByteArray& line : lines.mid(1))
        readField(line);
    if (m_head.chunked && m_head.length)
        refuseMalformed();
    checkBodySize(m_head.length.value_or(0));
    return true;
}

void RequestFramer::readField(const QByteArray& line)
{
    static const QRegularExpression field(R"(\A[\w!#$%&'*+.^`|~-]+:[^\x00-\x08\x0a-\x1f\x7f]*\r\z)");
    if (!field.match(QString::fromLatin1(line)).hasMatch())
        refuseMalformed();
    const QByteArray name = line.left(line.indexOf(':')).toLower();
    const QByteArray value = line.mid(name.size() + 1).trimmed().toLower();
    if (name == "content-length") {
        if (m_head.length)
            refuseMalformed();
        m_head.length = readSize(value, 10);
    } else if (name == "transfer-encoding") {
        if (value != "chunked")
            refuseMalformed();
        m_head.chunked = true;
    } else if (name == "connection") {
        m_head.closes = m_head.closes || value.contains("close");
    } else if (name == "expect") {
        m_head.expectsContinue = value == "100-continue";
    } else if (name != "upgrade") {
        m_head.kept += line + '\n';
    }
}

bool RequestFramer::readBody()
{
    while (m_head.length > 0 && !m_buffer.isEmpty()) {
        if (m_bodySize % bodyBlock == 0)
            m_body.emplace_back().reserve(bodyBlock);
        const auto size =
            std::min<qint64>({*m_head.length, m_buffer.size(), bodyBlock - m_body.last().size()});
        m_body.last().append(m_buffer.constData(), size);
        m_buffer.remove(0, size);
        m_bodySize += size;
        *m_head.length -= size;
    }
    return m_head.length.value_or(0) == 0;
}

bool RequestFramer::readChunks()
{
    for (;;) {
        if (m_head.length) {
            if (!readBody() || m_buffer.size() < 2)
                return false;
            if (!m_buffer.startsWith("\r\n"))
                refuseMalformed();
            m_buffer.remove(0, 2);
            m_head.length.reset();
        }
        const qsizetype lineEnd = m_buffer.indexOf("\r\n");
        if ((lineEnd < 0 ? m_buffer.size() : lineEnd + 2) > longestChunkLine)
            refuseMalformed();
        if (lineEnd < 0)
            return false;
        const qint64 size = readSize(m_buffer.left(lineEnd).split(';').first().trimmed(), 16);
        checkBodySize(size);
        if (size == 0)
            return skipTrailers(lineEnd);
        m_buffer.remove(0, lineEnd + 2);
        m_head.length = size;
    }
}

/// After the last chunk come trailers, which nothing here reads, and an empty line.
bool RequestFramer::skipTrailers(qsizetype lineEnd)
{
    const qsizetype end = m_buffer.indexOf("\r\n\r\n", lineEnd);
    if ((end < 0 ? m_buffer.size() : end + 4) > m_limits.headerBytes)
        refuseMalformed();
    if (end >= 0)
        m_buffer.remove(0, end + 4);
    return end >= 0;
}

void RequestFramer::checkBodySize(qint64 more) const
{
    if (more > m_limits.bodyBytes - m_bodySize)
        refuse(413, Text::tr("The body is larger than %1 MiB.").arg(m_limits.bodyBytes >> 20));
}

} // namespace billhook::http
