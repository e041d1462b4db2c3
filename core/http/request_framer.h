#pragma once

#include "http/message.h"

#include <optional>

namespace billhook::http {

/// Finds where each request on a connection ends, and refuses one that is too large as soon as that
/// shows. A whole request comes out in one plain form, so that no later parser can disagree about it.
class RequestFramer {
public:
    struct Whole {
        QByteArray bytes{}; ///< With a Content-Length, and without chunks.
        bool isLast = false;
        bool wantsNoBody = false;
    };

    explicit RequestFramer(const Limits& limits) : m_limits(limits) {}

    void add(const QByteArray& bytes) { m_buffer += bytes; }
    /// Empty while more bytes are needed. Throws a Refusal, after which the connection is useless.
    std::optional<Whole> next();
    /// True once for a client that waits for `100 Continue` before it sends its body.
    bool takeContinue() { return std::exchange(m_head.expectsContinue, false); }

private:
    struct Head {
        QByteArray kept{};
        std::optional<qint64> length{};
        bool chunked = false;
        bool closes = false;
        bool expectsContinue = false;
    };

    bool readHead();
    void readField(const QByteArray& line);
    bool readChunks();
    void checkBodySize(qint64 more) const;

    Limits m_limits;
    QByteArray m_buffer;
    Head m_head;
    QByteArray m_body;
};

} // namespace billhook::http
