#pragma once

#include "http/message.h"

#include <QByteArrayList>

#include <optional>

namespace billhook::http {

/// Finds where each request on a connection ends, and refuses an oversized one as early as possible. Complete
/// requests come out normalised, so that no later parser can read them differently.
class RequestFramer {
public:
    struct Whole {
        QByteArray head{}; ///< Request line and headers, without the blank line and the body-framing headers.
        QByteArray body{}; ///< With any chunked encoding removed.
        bool isLast = false;
        bool wantsNoBody = false;

        bool operator==(const Whole&) const = default;
    };

    explicit RequestFramer(const Limits& limits) : m_limits(limits) {}

    void add(const QByteArray& bytes) { m_buffer += bytes; }
    /// Empty while more bytes are needed. Throws a Refusal, after which the connection is useless.
    std::optional<Whole> next();
    /// True once for a client that waits for `100 Continue` before it sends its body.
    bool takeContinue() { return std::exchange(m_head.expectsContinue, false); }
    /// The number of bytes received that are not yet part of a complete request.
    qsizetype held() const { return m_buffer.size() + m_head.kept.size() + m_bodySize; }

private:
    struct Head {
        QByteArray kept{};
        std::optional<qint64> length{}; ///< What is still to come of the body, or of the open chunk.
        bool chunked = false;
        bool closes = false;
        bool expectsContinue = false;
    };

    bool readHead();
    void readField(const QByteArray& line);
    bool readBody();
    bool readChunks();
    bool skipTrailers(qsizetype lineEnd);
    void checkBodySize(qint64 more) const;

    Limits m_limits;
    QByteArray m_buffer;
    Head m_head;
    /// In blocks of one size, because bodies that grow side by side would leave the heap full of holes.
    QByteArrayList m_body;
    qsizetype m_bodySize = 0;
};

} // namespace billhook::http
